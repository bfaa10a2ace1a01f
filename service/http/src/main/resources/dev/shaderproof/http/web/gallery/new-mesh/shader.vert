#version 300 es

uniform float time;
uniform vec2 resolution;

in vec3 a_position;
in vec3 a_normal;
out vec3 normal;

void main() {
    float c = cos(time + 0.6), s = sin(time + 0.6);
    mat3 tilt = mat3(1, 0, 0, 0, 0.9, 0.436, 0, -0.436, 0.9);
    mat3 model = tilt * mat3(c, 0, -s, 0, 1, 0, s, 0, c);
    normal = model * a_normal;

    vec3 p = model * a_position - vec3(0, 0, 6);
    vec2 lens = 3.0 * vec2(resolution.y / resolution.x, 1.0);
    gl_Position = vec4(p.xy * lens, -1.25 * p.z - 2.25, -p.z);
}
