package dev.shaderproof.glsl;

import dev.shaderproof.glsl.builtin.ResourceLimits;
import dev.shaderproof.glsl.check.Checker;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.diagnostic.Finding;
import dev.shaderproof.glsl.diagnostic.LimitExceededException;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.link.Recursion;
import dev.shaderproof.glsl.lint.Linter;
import dev.shaderproof.glsl.preprocess.Environment;
import dev.shaderproof.glsl.preprocess.Preprocessor;
import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.syntax.Parser;
import dev.shaderproof.glsl.syntax.SyntaxRule;
import dev.shaderproof.glsl.syntax.TranslationUnit;
import dev.shaderproof.glsl.syntax.VulkanSigns;
import dev.shaderproof.glsl.webgl.WebGlRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes one shader through the passes that need no other shader. */
final class ShaderCheck {
  final ShaderSource source;
  private final CheckOptions options;
  private final ResourceLimits resources;
  private final Diagnostics diagnostics;
  private @Nullable Preprocessor preprocessor;
  private @Nullable Shader shader;

  ShaderCheck(ShaderSource source, CheckOptions options, ResourceLimits resources) {
    this.source = source;
    this.options = options;
    this.resources = resources;
    this.diagnostics = new Diagnostics(options.limits());
  }

  /** Null if the passes did not get that far. */
  @Nullable Shader shader() {
    return shader;
  }

  Version version() {
    if (preprocessor != null) {
      return preprocessor.language().version();
    }
    return options.defaultVersion() == null ? Version.GLSL_110 : options.defaultVersion();
  }

  boolean isIncomplete() {
    return preprocessor != null && !preprocessor.firstUnmodelledExtension().isNone();
  }

  boolean hasErrors() {
    return diagnostics.hasErrors();
  }

  /** Runs the passes, and gives what they found. */
  List<Finding> run(Environment environment, int maxHeight) {
    try {
      passes(environment, maxHeight);
    } catch (LimitExceededException exceeded) {
      if (!exceeded.isTooManyErrors() || !isIncomplete()) {
        diagnostics.report(exceeded);
      }
      if (!exceeded.isTooManyErrors()) {
        return diagnostics.findings();
      }
    }
    List<Finding> findings = diagnostics.findings();
    if (diagnostics.hasErrors()) {
      Finding vulkan = vulkanOnly(environment);
      if (vulkan != null) {
        return List.of(vulkan);
      }
      findings = Echoes.remove(findings, environment.sources());
    }
    if (preprocessor != null && isIncomplete()) {
      findings = new ArrayList<>(findings);
      findings.add(incomplete(preprocessor));
    }
    return findings;
  }

  private void passes(Environment environment, int maxHeight) {
    preprocessor = new Preprocessor(source.stage(), source.parts(), environment, diagnostics);
    Parser parser = new Parser(preprocessor, diagnostics, maxHeight);
    TranslationUnit unit = parser.translationUnit();

    shader = Checker.check(unit, parser.languageAtTop(), resources, diagnostics);
    if (!diagnostics.hasErrors()) {
      Recursion.checkUnit(shader, diagnostics);
    }
    if (!diagnostics.hasErrors() && options.dialect() == Dialect.WEBGL) {
      WebGlRules.check(shader, diagnostics);
    }
    if (!diagnostics.hasErrors()) {
      Linter.run(shader, resources, diagnostics, options.portabilityNotes());
    }
  }

  /** Only a shader that fails is searched, so that this can never reject one. */
  private @Nullable Finding vulkanOnly(Environment environment) {
    Diagnostics scratch = Diagnostics.discarding(options.limits());
    try {
      Token sign =
          VulkanSigns.find(
              new Preprocessor(source.stage(), source.parts(), environment.again(), scratch));
      return sign == null
          ? null
          : scratch
              .report(SyntaxRule.VULKAN_ONLY, sign.span(), sign.text())
              .hint("only OpenGL and OpenGL ES shaders can be checked and run");
    } catch (LimitExceededException exceeded) {
      return null;
    }
  }

  private Finding incomplete(Preprocessor finished) {
    String names = String.join(", ", finished.language().unmodelledExtensions());
    return new Diagnostics(options.limits())
        .report(JobRule.CHECK_INCOMPLETE, finished.firstUnmodelledExtension(), names)
        .hint("compile the shader on a driver that offers it for a verdict");
  }
}
