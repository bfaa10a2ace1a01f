// Image adds the glow of Buffer B to the trails of Buffer A.

uniform float bloom; // 0..4

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 uv = fragCoord / iResolution.xy;
    vec3 color = texture(iChannel0, uv).rgb + bloom * texture(iChannel1, uv).rgb;

    vec2 p = (fragCoord - 0.5 * iResolution.xy) / iResolution.y;
    color += vec3(1.0, 0.6, 0.35) * 0.002 / (dot(p, p) + 0.0002);
    color += vec3(0.002, 0.003, 0.014);
    fragColor = vec4(pow(1.0 - exp(-color), vec3(0.8)), 1.0);
}
