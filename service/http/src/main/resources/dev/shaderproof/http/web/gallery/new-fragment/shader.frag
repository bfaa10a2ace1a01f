#version 300 es
precision highp float;

uniform float blue; // 0..1

in vec2 uv;
out vec4 color;

void main() {
    color = vec4(uv, blue, 1.0);
}
