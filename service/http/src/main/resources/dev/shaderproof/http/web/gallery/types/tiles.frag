#version 300 es
// Truchet tiles, with a uniform of each kind, and a control for each.
precision highp float;
precision highp int; // Without this, llvmpipe works the hash in 16 bits.

struct Ribbon {
    vec3 color;
    float width; // 0..0.5
};

uniform vec2 u_resolution;
uniform uint seed;      // 0..99
uniform int rows;       // 2..24
uniform bool shaded;
uniform bvec2 mirrored;
uniform mat2 basis;
uniform Ribbon ribbons[3];

layout(std140) uniform Paper {
    vec4 background;
};

out vec4 color;

// Unsigned integers wrap round, so every driver gives the same bits.
bool flipped(ivec2 tile) {
    uvec2 bits = uvec2(tile) * uvec2(0x9E3779B9u, 0x85EBCA6Bu);
    uint mixed = (bits.x ^ bits.y ^ seed) * 0xC2B2AE35u;
    return ((mixed ^ (mixed >> 15)) * 0x27D4EB2Fu) >> 31 == 1u;
}

void main() {
    vec2 p = (gl_FragCoord.xy - 0.5 * u_resolution) / u_resolution.y;
    p = basis * mix(p, abs(p), mirrored) * float(rows);
    float pixel = float(rows) / u_resolution.y;

    vec2 inTile = fract(p);
    if (flipped(ivec2(floor(p)))) inTile.x = 1.0 - inTile.x;
    float toArc = min(abs(length(inTile) - 0.5), abs(length(inTile - 1.0) - 0.5));

    color = background;
    for (int i = 0; i < ribbons.length(); i++) {
        float outside = toArc - 0.5 * ribbons[i].width;
        if (shaded) color.rgb *= 1.0 - 0.4 * exp(-28.0 * max(outside, 0.0));
        color.rgb = mix(ribbons[i].color, color.rgb, smoothstep(-pixel, pixel, outside));
    }
}
