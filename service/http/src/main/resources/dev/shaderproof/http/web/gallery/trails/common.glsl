// Common: every pass starts with this text.

const float TAU = 6.2831853;

// A point of the screen on the tilted disc, whose rim is at radius 1.
vec2 onDisc(vec2 fragCoord, vec2 size) {
    vec2 p = (fragCoord - 0.5 * size) / size.y;
    return mat2(0.96, -0.28, 0.28, 0.96) * p / vec2(0.86, 0.36);
}

float random(float seed) {
    uint bits = uint(seed) * 2654435769u;
    return float(((bits ^ (bits >> 15)) * 2246822519u) >> 8) / 16777216.0;
}
