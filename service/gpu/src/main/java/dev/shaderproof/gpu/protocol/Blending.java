package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.BlendEquation;
import dev.shaderproof.api.BlendFactor;

/** A blend function with nothing left to default. */
public record Blending(
    BlendFactor source,
    BlendFactor destination,
    BlendFactor sourceAlpha,
    BlendFactor destinationAlpha,
    BlendEquation equation) {}
