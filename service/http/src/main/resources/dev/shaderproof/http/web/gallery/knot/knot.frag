#version 300 es
precision highp float;

struct Light {
    vec3 direction;
    vec3 color;
};

uniform Light lights[2];
uniform float gloss;      // 4..200
uniform sampler2D albedo; // Drop a picture on its control.

in vec3 position;
in vec3 normal;
in vec2 uv;
out vec4 color;

void main() {
    vec3 n = normalize(normal), eye = normalize(-position);
    vec3 paint = 0.55 + 0.42 * cos(6.2832 * uv.x + vec3(0.0, 1.2, 2.2));
    paint *= mix(vec3(0.45), vec3(1.0), texture(albedo, uv * vec2(12, 1)).rgb);

    float rim = pow(1.0 - clamp(dot(n, eye), 0.0, 1.0), 4.0);
    vec3 sum = paint * (0.05 + 0.04 * n.y) + vec3(0.2, 0.28, 0.5) * rim;
    for (int i = 0; i < 2; i++) {
        vec3 toLight = normalize(lights[i].direction);
        float highlight = pow(max(dot(n, normalize(toLight + eye)), 0.0), gloss);
        sum += lights[i].color * max(dot(n, toLight), 0.0) * (paint + 2.0 * highlight);
    }
    color = vec4(pow(1.0 - exp(-1.5 * sum), vec3(0.6)), 1.0);
}
