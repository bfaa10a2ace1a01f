package dev.shaderproof.glsl;

import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.preprocess.DriverSource;
import dev.shaderproof.glsl.preprocess.Preprocessor;
import java.util.List;

/**
 * The way in to the GLSL front end. Its methods may be called from any thread, keep nothing between
 * calls, and answer every input with diagnostics rather than an exception.
 */
public final class GlslChecker {
  private GlslChecker() {}

  /** Checks shaders, and unless the options say otherwise links them as one program. */
  public static CheckResult check(List<ShaderSource> shaders, CheckOptions options) {
    return new ProgramCheck(shaders, options).run(options.limits());
  }

  /**
   * Works out the type and value of a constant expression.
   *
   * @param declarations directives, constants and structs that the expression may use
   */
  public static EvalResult eval(
      String expression, String declarations, Version version, CheckOptions options) {
    CheckOptions versioned = options.toBuilder().defaultVersion(version).build();
    return new Evaluation(expression, declarations, versioned).run(options.limits());
  }

  /** The text to give a driver, whether the shader is right or not. Nothing is checked. */
  public static DriverSource driverSource(ShaderSource shader, CheckOptions options) {
    return Preprocessor.toDriverSource(shader.stage(), shader.parts(), options.environment());
  }

  /** Whether an identifier, such as {@code mainImage}, stands in a text outside comments. */
  public static boolean mentions(String source, String identifier) {
    return Preprocessor.mentions(source, identifier);
  }
}
