// Two chemicals share each cell: food in x, and in y the growth that lives on it.

vec2 cell(sampler2D dish, vec2 at) {
    return texture(dish, at / vec2(textureSize(dish, 0))).xy;
}
