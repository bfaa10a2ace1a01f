// Common: every pass starts with this text.

vec3 palette(float t) {
    return 0.55 + 0.45 * cos(6.2832 * (t * 0.6 + vec3(0.55, 0.42, 0.28)));
}

float distanceToSegment(vec2 p, vec2 a, vec2 b) {
    vec2 along = b - a;
    float t = dot(p - a, along) / max(dot(along, along), 1e-9);
    return distance(p, a + along * clamp(t, 0.0, 1.0));
}
