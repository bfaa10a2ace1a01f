package dev.shaderproof.glsl;

import dev.shaderproof.glsl.diagnostic.Severity;
import dev.shaderproof.glsl.reflect.Reflection;
import java.util.List;

/**
 * The verdict on a job.
 *
 * @param shaders in the order they were given
 * @param reflection of the program: all uniforms and blocks, the first stage's inputs and the last
 *     stage's outputs
 * @param incomplete whether a shader enables an extension that is not modelled, so that only a
 *     driver can tell
 * @param linkFailed whether each shader is right by itself, and the errors come from linking
 */
public record CheckResult(
    List<Diagnostic> diagnostics,
    List<CheckedShader> shaders,
    Reflection reflection,
    boolean incomplete,
    boolean linkFailed) {

  /** Whether there is no error. */
  public boolean ok() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Severity.ERROR) {
        return false;
      }
    }
    return true;
  }
}
