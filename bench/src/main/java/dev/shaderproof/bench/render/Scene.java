package dev.shaderproof.bench.render;

/** The work that both sides of the render benchmark do: a gradient on a quad. */
public final class Scene {
  public static final int SIDE = 512;
  static final int FRAME_BYTES = 4 * SIDE * SIDE;

  static final String VERTEX =
      """
      #version 330
      layout(location = 0) in vec2 position;
      out vec2 uv;
      void main() {
        uv = position * 0.5 + 0.5;
        gl_Position = vec4(position, 0.0, 1.0);
      }
      """;

  private Scene() {}

  /** A different shader for each seed. */
  static String fragment(int seed) {
    return """
        #version 330
        uniform float blue;
        in vec2 uv;
        out vec4 color;
        void main() {
          color = vec4(uv, blue * 0.9%06d, 1.0);
        }
        """
        .formatted(seed);
  }

  /** A different uniform value for each of a thousand steps. */
  static float blue(int step) {
    return (step % 1000) / 1000f;
  }
}
