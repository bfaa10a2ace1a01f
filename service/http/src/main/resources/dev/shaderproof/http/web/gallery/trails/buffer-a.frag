// Buffer A fades its own last frame, and adds the next stretch of each orbit.
// The job's "frames" is the length of the exposure.

uniform float fade; // 0.3..1
uniform int orbits; // 4..60

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 p = onDisc(fragCoord, iResolution.xy);
    float radius = length(p) * float(orbits);
    float orbit = round(radius), rim = orbit / float(orbits);
    float line = exp(-2.0 * pow(abs(radius - orbit) / (fwidth(radius) + 1e-4), 2.0));
    if (rim < 0.12 || rim > 1.0) line = 0.0;

    float start = iTime - float(iFrame) * iTimeDelta;
    float head = random(orbit) + 0.06 * start / (rim + 0.2) + 0.08 * float(iFrame);
    float behind = fract(head - atan(p.y, p.x) / TAU) / 0.08;

    vec3 ink = mix(vec3(4.0, 1.1, 0.25), vec3(0.25, 1.0, 4.0), rim * rim);
    vec3 color = fade * texelFetch(iChannel0, ivec2(fragCoord), 0).rgb;
    if (behind < 1.0) color += 1.5 * ink * line * pow(fade, behind);
    fragColor = vec4(color, 1.0);
}
