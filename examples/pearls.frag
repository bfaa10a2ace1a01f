// Shadertoy code, as it would be pasted: three ray-traced balls on a chequered floor.

const vec3 LIGHT = vec3(-0.48, 0.8, 0.36);
const vec4 BALLS[3] = vec4[](vec4(0, 1, 0, 1), vec4(-1.75, 0.6, 0.7, 0.6), vec4(1.45, 0.45, 1.1, 0.45));
const vec3 TINTS[3] = vec3[](vec3(0.9, 0.85, 0.8), vec3(0.9, 0.25, 0.15), vec3(0.1, 0.55, 0.7));

vec3 sky(vec3 ray) {
    vec3 color = mix(vec3(0.95, 0.85, 0.75), vec3(0.2, 0.38, 0.7), sqrt(max(ray.y, 0.0)));
    return color + 6.0 * pow(max(dot(ray, LIGHT), 0.0), 120.0);
}

// The distance to a ball, or a negative number.
float hit(vec3 from, vec3 ray, vec4 ball) {
    vec3 offset = from - ball.xyz;
    float along = dot(offset, ray);
    float inside = along * along - dot(offset, offset) + ball.w * ball.w;
    return inside < 0.0 ? -1.0 : -along - sqrt(inside);
}

vec3 ground(vec3 p) {
    vec3 color = mix(vec3(0.82, 0.78, 0.72), vec3(0.16, 0.18, 0.24), mod(floor(p.x) + floor(p.z), 2.0));
    for (int i = 0; i < 3; i++) {
        vec3 toBall = BALLS[i].xyz - p;
        float miss = length(cross(toBall, LIGHT)) / BALLS[i].w;
        color *= mix(0.45, 1.0, smoothstep(0.75, 1.2, miss));
        color *= 1.0 - 0.9 * pow(BALLS[i].w / length(toBall), 3.0);
    }
    return color;
}

vec3 trace(vec3 from, vec3 ray) {
    vec3 filtered = vec3(1);
    for (int bounce = 0; bounce < 4; bounce++) {
        float nearest = 1e9;
        int found = -1;
        for (int i = 0; i < 3; i++) {
            float t = hit(from, ray, BALLS[i]);
            if (t > 1e-3 && t < nearest) { nearest = t; found = i; }
        }
        if (found < 0) break;
        from += nearest * ray;
        vec3 normal = normalize(from - BALLS[found].xyz);
        filtered *= mix(TINTS[found], vec3(1), pow(clamp(1.0 + dot(ray, normal), 0.0, 1.0), 4.0));
        ray = reflect(ray, normal);
    }
    if (ray.y >= 0.0) return filtered * sky(ray);
    float t = -from.y / ray.y;
    return filtered * mix(sky(ray), ground(from + t * ray), exp(-0.004 * t * t));
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec3 eye = vec3(5.5 * sin(0.3 * iTime + 0.25), 1.7, 5.5 * cos(0.3 * iTime + 0.25));
    vec3 forward = normalize(vec3(0, 0.75, 0) - eye);
    vec3 right = normalize(cross(forward, vec3(0, 1, 0)));
    vec3 sum = vec3(0);
    for (int i = 0; i < 9; i++) {
        vec2 p = (fragCoord + vec2(i % 3 - 1, i / 3 - 1) / 3.0 - 0.5 * iResolution.xy) / iResolution.y;
        sum += min(trace(eye, normalize(1.5 * forward + p.x * right + p.y * cross(right, forward))), 1.0);
    }
    fragColor = vec4(sqrt(sum / 9.0), 1.0);
}
