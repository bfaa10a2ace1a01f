package dev.shaderproof.gpu.protocol;

/**
 * The values of one vertex input. An input that the program lacks is ignored.
 *
 * @param name an input, an element such as {@code weights[1]}, or {@code gl_Vertex}, {@code
 *     gl_Normal}, {@code gl_Color}, {@code gl_SecondaryColor}, {@code gl_FogCoord} or {@code
 *     gl_MultiTexCoordN}
 * @param columns 1 unless the input is a matrix
 * @param components in each column, 1 to 4
 */
public record Attribute(
    String name, Scalar scalar, int columns, int components, boolean perInstance, byte[] data) {

  /** What each component is. */
  public enum Scalar {
    FLOAT,
    DOUBLE,
    INT,
    UINT;

    public int bytes() {
      return this == DOUBLE ? 8 : 4;
    }
  }

  /** The bytes of one vertex. */
  public int stride() {
    return scalar.bytes() * columns * components;
  }
}
