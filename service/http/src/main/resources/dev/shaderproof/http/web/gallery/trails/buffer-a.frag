// Buffer A reads its own last frame, fades it, and draws one more step of each spark.
// The job's "frames" is the length of the exposure.

uniform float fade; // 0.5..1
uniform int sparks; // 1..24

vec2 orbit(float spark, float t) {
    float angle = t * (0.8 + 0.5 * spark) + spark * 40.0;
    vec2 p = vec2(cos(angle), 0.42 * sin(angle)) * (0.2 + 0.6 * spark);
    return p + vec2(0.0, 0.28 * p.x);
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 p = (fragCoord - 0.5 * iResolution.xy) / iResolution.y;
    vec3 color = texelFetch(iChannel0, ivec2(fragCoord), 0).rgb * fade;
    float t = iTime + 0.16 * float(iFrame);
    for (int i = 0; i < sparks; i++) {
        float spark = float(i) / float(sparks);
        float d = distanceToSegment(p, orbit(spark, t - 0.16), orbit(spark, t));
        color = max(color, 3.0 * palette(spark) * (1.0 - smoothstep(0.001, 0.007, d)));
    }
    fragColor = vec4(color, 1.0);
}
