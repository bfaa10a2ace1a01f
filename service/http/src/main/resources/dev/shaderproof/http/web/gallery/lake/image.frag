// Ridges at dusk, mirrored in a lake. Paste any Shadertoy shader over this one.

uniform float sunHeight; // -0.1..0.4
uniform float mist;      // 0..1
uniform int ridges;      // 1..7
uniform vec3 glowColor;
uniform vec3 skyColor;

const float SHORE = -0.17;

float hash(vec2 cell) {
    uvec2 q = uvec2(ivec2(cell) + 4096) * uvec2(1597334677u, 3812015801u);
    return float(((q.x ^ q.y) * 1597334677u) >> 8) / 16777216.0;
}

float noise(vec2 p) {
    vec2 i = floor(p), f = smoothstep(0.0, 1.0, p - i);
    return mix(mix(hash(i), hash(i + vec2(1, 0)), f.x),
               mix(hash(i + vec2(0, 1)), hash(i + 1.0), f.x), f.y);
}

// Straight slopes between random heights make sharp peaks.
float skyline(float x, float seed) {
    float height = 0.0, weight = 0.55;
    for (int octave = 0; octave < 5; octave++) {
        vec2 cell = vec2(floor(x), seed);
        height += weight * mix(hash(cell), hash(cell + vec2(1, 0)), fract(x));
        x = x * 2.13 + 5.7;
        weight *= 0.46;
    }
    return height;
}

vec3 sky(vec2 p, vec2 sun) {
    float near = distance(p, sun);
    float low = exp(-5.5 * (p.y - SHORE)) * (3.2 - 1.5 * min(near, 1.4));
    vec3 color = skyColor * 0.55 + glowColor * (low + 0.9 * exp(-9.0 * near));
    vec2 q = vec2(p.x + 0.01 * iTime, 1.3) / (p.y + 0.45) * vec2(1.6, 6.0);
    float cloud = 0.6 * noise(q) + 0.27 * noise(q * 2.7) + 0.13 * noise(q * 7.1);
    vec3 lit = skyColor * 0.3 + glowColor * vec3(1.5, 1.0, 1.6) * exp(-2.6 * near);
    color = mix(color, lit, 0.7 * smoothstep(0.48, 0.8, cloud));
    return color + vec3(3.0, 2.4, 1.5) * (1.0 - smoothstep(0.032, 0.038, near));
}

vec3 landscape(vec2 p) {
    vec2 sun = vec2(0.26, sunHeight);
    vec3 color = sky(p, sun);
    vec3 haze = skyColor * 0.55 + glowColor * 1.1 * exp(-2.6 * distance(p, sun));
    if (p.y > 0.33) return color;
    for (int i = 1; i <= ridges; i++) {
        float near = float(i) / float(ridges);
        float x = p.x * mix(4.2, 2.2, near) + 0.05 * iTime * near;
        float valley = 0.42 + 1.1 * min(abs(p.x - 0.22), 0.8);
        float top = SHORE + mix(0.12, -0.06, near)
                  + 0.3 * valley * skyline(x, float(i) * 7.0);
        float fog = mist * exp(-14.0 * max(p.y - mix(-0.06, -0.22, near), 0.0));
        vec3 rock = haze * mix(pow(1.03 - near, 1.9), 1.1 - 0.75 * near, fog);
        color = mix(color, rock, clamp((top - p.y) * iResolution.y + 0.5, 0.0, 1.0));
    }
    return color;
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 p = (fragCoord - 0.5 * iResolution.xy) / iResolution.y;
    float depth = max(SHORE - p.y, 0.0);
    vec2 water = vec2(p.x * 1.6, 9.0) / (depth + 0.14) + vec2(0.3, 0.9) * iTime;
    vec2 ripple = vec2(noise(water * 1.7), noise(water * 3.1)) - 0.5;
    vec3 color = landscape(p + depth * (vec2(0, 2) + ripple * vec2(0.08, 0.2)));
    if (depth > 0.0) color *= vec3(0.72, 0.74, 0.82) - 1.1 * depth;
    fragColor = vec4(pow(1.0 - exp(-1.3 * max(color, 0.0)), vec3(0.6)), 1.0);
}
