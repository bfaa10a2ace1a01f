#version 100
// A plain fragment shader, as WebGL 1 would take it. u_resolution and u_time are
// filled in, and dragging on the picture sets u_mouse.
precision highp float;

uniform vec2 u_resolution;
uniform vec2 u_mouse;
uniform float u_time;
uniform float swirl; // 0..1.2

void main() {
    vec2 p = 4.0 * (gl_FragCoord.xy - u_mouse) / u_resolution.y;
    for (float i = 1.0; i < 7.0; i++) {
        p.x += swirl / i * sin(i * p.y + 0.3 * u_time + 1.7 * i);
        p.y += swirl / i * cos(i * p.x + 0.2 * u_time + 2.3 * i);
    }
    float fold = 0.5 + 0.5 * sin(2.0 * (p.x + p.y));
    vec3 dye = 0.5 + 0.42 * cos(0.55 * (p.x - p.y) + vec3(0.2, 1.5, 2.6));
    vec3 color = dye * (0.12 + 0.88 * fold) + 0.4 * pow(fold, 24.0);
    gl_FragColor = vec4(pow(color, vec3(0.8)), 1.0);
}
