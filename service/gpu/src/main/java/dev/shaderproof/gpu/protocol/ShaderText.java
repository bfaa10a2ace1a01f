package dev.shaderproof.gpu.protocol;

import dev.shaderproof.api.Stage;

/** One shader, exactly as the driver gets it. */
public record ShaderText(Stage stage, String text) {}
