package dev.shaderproof.gpu.program;

import static org.lwjgl.opengl.GL20C.nglGetUniformfv;
import static org.lwjgl.opengl.GL20C.nglGetUniformiv;
import static org.lwjgl.opengl.GL20C.nglUniformMatrix2fv;
import static org.lwjgl.opengl.GL20C.nglUniformMatrix3fv;
import static org.lwjgl.opengl.GL20C.nglUniformMatrix4fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix2x3fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix2x4fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix3x2fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix3x4fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix4x2fv;
import static org.lwjgl.opengl.GL21C.nglUniformMatrix4x3fv;
import static org.lwjgl.opengl.GL30C.nglGetUniformuiv;
import static org.lwjgl.opengl.GL40C.nglGetUniformdv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix2dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix2x3dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix2x4dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix3dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix3x2dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix3x4dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix4dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix4x2dv;
import static org.lwjgl.opengl.GL40C.nglUniformMatrix4x3dv;

import org.lwjgl.opengl.ARBGPUShaderInt64;
import org.lwjgl.opengl.GL20C;
import org.lwjgl.opengl.GL30C;
import org.lwjgl.opengl.GL40C;

/** Picks the glUniform or glGetUniform call for a type. Values are packed at a native address. */
final class UniformCalls {
  private UniformCalls() {}

  static void get(int program, int location, GlType type, long address) {
    switch (type.family()) {
      case FLOAT -> nglGetUniformfv(program, location, address);
      case DOUBLE -> nglGetUniformdv(program, location, address);
      case UINT -> nglGetUniformuiv(program, location, address);
      case INT64 -> ARBGPUShaderInt64.nglGetUniformi64vARB(program, location, address);
      case UINT64 -> ARBGPUShaderInt64.nglGetUniformui64vARB(program, location, address);
      default -> nglGetUniformiv(program, location, address);
    }
  }

  /** Sets a uniform of the program in use. */
  static void set(int location, GlType type, int count, long address) {
    if (type.columns() > 1) {
      int shape = 10 * type.columns() + type.rows();
      if (type.family() == GlType.Family.DOUBLE) {
        setDoubleMatrix(location, shape, count, address);
      } else {
        setMatrix(location, shape, count, address);
      }
      return;
    }
    VectorCall[] calls =
        switch (type.family()) {
          case FLOAT -> Floats.CALLS;
          case DOUBLE -> Wide.DOUBLES;
          case UINT -> Integers.UNSIGNED;
          case INT64 -> Wide.SIGNED;
          case UINT64 -> Wide.UNSIGNED;
          default -> Integers.SIGNED;
        };
    calls[type.rows() - 1].set(location, count, address);
  }

  private static void setMatrix(int location, int shape, int count, long address) {
    switch (shape) {
      case 22 -> nglUniformMatrix2fv(location, count, false, address);
      case 23 -> nglUniformMatrix2x3fv(location, count, false, address);
      case 24 -> nglUniformMatrix2x4fv(location, count, false, address);
      case 32 -> nglUniformMatrix3x2fv(location, count, false, address);
      case 33 -> nglUniformMatrix3fv(location, count, false, address);
      case 34 -> nglUniformMatrix3x4fv(location, count, false, address);
      case 42 -> nglUniformMatrix4x2fv(location, count, false, address);
      case 43 -> nglUniformMatrix4x3fv(location, count, false, address);
      default -> nglUniformMatrix4fv(location, count, false, address);
    }
  }

  private static void setDoubleMatrix(int location, int shape, int count, long address) {
    switch (shape) {
      case 22 -> nglUniformMatrix2dv(location, count, false, address);
      case 23 -> nglUniformMatrix2x3dv(location, count, false, address);
      case 24 -> nglUniformMatrix2x4dv(location, count, false, address);
      case 32 -> nglUniformMatrix3x2dv(location, count, false, address);
      case 33 -> nglUniformMatrix3dv(location, count, false, address);
      case 34 -> nglUniformMatrix3x4dv(location, count, false, address);
      case 42 -> nglUniformMatrix4x2dv(location, count, false, address);
      case 43 -> nglUniformMatrix4x3dv(location, count, false, address);
      default -> nglUniformMatrix4dv(location, count, false, address);
    }
  }

  private interface VectorCall {
    void set(int location, int count, long address);
  }

  // Each table is in its own class, so that a worker links only the calls that it needs.

  private static final class Floats {
    static final VectorCall[] CALLS = {
      GL20C::nglUniform1fv, GL20C::nglUniform2fv, GL20C::nglUniform3fv, GL20C::nglUniform4fv
    };
  }

  private static final class Integers {
    static final VectorCall[] SIGNED = {
      GL20C::nglUniform1iv, GL20C::nglUniform2iv, GL20C::nglUniform3iv, GL20C::nglUniform4iv
    };
    static final VectorCall[] UNSIGNED = {
      GL30C::nglUniform1uiv, GL30C::nglUniform2uiv, GL30C::nglUniform3uiv, GL30C::nglUniform4uiv
    };
  }

  private static final class Wide {
    static final VectorCall[] DOUBLES = {
      GL40C::nglUniform1dv, GL40C::nglUniform2dv, GL40C::nglUniform3dv, GL40C::nglUniform4dv
    };
    static final VectorCall[] SIGNED = {
      ARBGPUShaderInt64::nglUniform1i64vARB,
      ARBGPUShaderInt64::nglUniform2i64vARB,
      ARBGPUShaderInt64::nglUniform3i64vARB,
      ARBGPUShaderInt64::nglUniform4i64vARB
    };
    static final VectorCall[] UNSIGNED = {
      ARBGPUShaderInt64::nglUniform1ui64vARB,
      ARBGPUShaderInt64::nglUniform2ui64vARB,
      ARBGPUShaderInt64::nglUniform3ui64vARB,
      ARBGPUShaderInt64::nglUniform4ui64vARB
    };
  }
}
