#version 310 es

layout(local_size_x = 8) in;
layout(std430, binding = 0) buffer Data {
    float values[];
};

void main() {
    uint i = gl_GlobalInvocationID.x;
    values[i] *= values[i];
}
