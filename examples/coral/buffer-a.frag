// One step of Gray and Scott's reaction and diffusion.

const float FEED = 0.037;
const float KILL = 0.06;

void mainImage(out vec4 fragColor, in vec2 p) {
    if (iFrame == 0) {
        float seed = step(0.9, texelFetch(iChannel1, ivec2(p) / 5, 0).r);
        fragColor = vec4(1.0 - 0.5 * seed, 0.3 * seed, 0.0, 1.0);
        return;
    }
    vec2 here = cell(iChannel0, p);
    // Each lookup lands between four cells, and so averages them.
    vec2 around = cell(iChannel0, p + vec2(0.5, 0.5)) + cell(iChannel0, p + vec2(-0.5, 0.5))
                + cell(iChannel0, p + vec2(0.5, -0.5)) + cell(iChannel0, p + vec2(-0.5, -0.5));
    vec2 spread = vec2(0.21, 0.105) * (around - 4.0 * here);
    float eaten = here.x * here.y * here.y;
    vec2 change = spread + vec2(FEED * (1.0 - here.x) - eaten, eaten - (FEED + KILL) * here.y);
    fragColor = vec4(here + 2.0 * change, 0.0, 1.0);
}
