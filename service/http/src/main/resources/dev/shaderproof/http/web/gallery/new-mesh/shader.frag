#version 300 es
precision highp float;

in vec3 normal;
out vec4 color;

void main() {
    color = vec4(0.5 + 0.5 * normalize(normal), 1.0);
}
