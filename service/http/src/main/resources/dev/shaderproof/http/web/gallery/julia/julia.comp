#version 310 es
// Draws a Julia set into an image, and counts the slow escapes with atomics.

layout(local_size_x = 8, local_size_y = 8) in;
layout(rgba8, binding = 0) writeonly uniform highp image2D picture;

layout(std430, binding = 0) buffer Escapes {
    uint histogram[48];
    uint trapped;
};

uniform vec2 seed;
uniform float zoom; // 0.5..6

const int LIMIT = 192;

void main() {
    ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);
    vec2 size = vec2(imageSize(picture));
    vec2 z = (2.0 * vec2(pixel) + 1.0 - size) / size.y / zoom;

    int steps = 0;
    for (; steps < LIMIT && dot(z, z) < 256.0; steps++) {
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + seed;
    }

    vec3 color = vec3(1.0, 0.96, 0.86);
    if (steps == LIMIT) {
        atomicAdd(trapped, 1u);
    } else {
        if (steps >= 48) atomicAdd(histogram[(steps - 48) / 3], 1u);
        float t = max(float(steps) + 3.0 - log2(log2(dot(z, z))), 0.0) / float(LIMIT);
        color = mix(vec3(0.02, 0.03, 0.09), vec3(0.1, 0.42, 0.62), smoothstep(0.0, 0.2, t));
        color = mix(color, vec3(1.0, 0.62, 0.25), smoothstep(0.14, 0.5, t));
        color = mix(color, vec3(1.0, 0.96, 0.86), smoothstep(0.45, 1.0, t));
    }
    imageStore(picture, pixel, vec4(color, 1.0));
}
