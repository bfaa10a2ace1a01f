// Lights the growth in buffer A as a relief.

float height(vec2 p) {
    return cell(iChannel0, p).y;
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
    vec2 uv = fragCoord / iResolution.xy;
    vec2 p = uv * iChannelResolution[0].xy;
    vec2 e = vec2(1.0, 0.0);
    vec3 normal = normalize(vec3(height(p - e) - height(p + e), height(p - e.yx) - height(p + e.yx), 0.2));
    vec3 light = normalize(vec3(-0.5, 0.7, 0.7));

    vec3 coral = mix(vec3(1.0, 0.25, 0.2), vec3(1.0, 0.62, 0.25), 0.5 * (uv.x + uv.y));
    coral *= 0.15 + 0.85 * max(dot(normal, light), 0.0);
    coral += 0.3 * pow(max(reflect(-light, normal).z, 0.0), 16.0);
    vec3 water = mix(vec3(0.0, 0.02, 0.06), vec3(0.0, 0.12, 0.17), uv.y);

    vec3 color = mix(water, coral, smoothstep(0.14, 0.24, height(p)));
    color *= 1.0 - 1.3 * dot(uv - 0.5, uv - 0.5);
    fragColor = vec4(sqrt(color), 1.0);
}
