// Buffer B blurs Buffer A, at a small size, with taps on a golden-angle spiral.

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 uv = fragCoord / iResolution.xy;
    vec3 sum = vec3(0.0);
    for (float tap = 0.5; tap < 48.0; tap++) {
        vec2 offset = vec2(cos(2.4 * tap), sin(2.4 * tap)) * tap / 48.0;
        sum += textureLod(iChannel0, uv + offset * vec2(0.036, 0.064), 0.0).rgb;
    }
    fragColor = vec4(sum / 48.0, 1.0);
}
