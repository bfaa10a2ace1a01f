package dev.shaderproof.engine.image;

/** Four bytes a pixel, alpha not premultiplied, rows from the top. */
public record RgbaImage(int width, int height, byte[] pixels) {}
