// Buffer B is a small, blurred copy of Buffer A.

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 uv = fragCoord / iResolution.xy;
    vec3 sum = vec3(0.0);
    for (float tap = 0.5; tap < 12.0; tap++) {
        vec2 offset = vec2(cos(2.4 * tap), sin(2.4 * tap)) * tap / 12.0;
        sum += textureLod(iChannel0, uv + offset * vec2(0.04, 0.07), 4.0).rgb;
    }
    fragColor = vec4(sum / 12.0, 1.0);
}
