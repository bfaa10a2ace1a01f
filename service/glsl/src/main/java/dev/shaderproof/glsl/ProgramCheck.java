package dev.shaderproof.glsl;

import dev.shaderproof.glsl.builtin.ResourceLimits;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.diagnostic.Finding;
import dev.shaderproof.glsl.diagnostic.LimitExceededException;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.link.Linker;
import dev.shaderproof.glsl.preprocess.Environment;
import dev.shaderproof.glsl.reflect.Reflection;
import dev.shaderproof.glsl.reflect.Reflector;
import java.util.ArrayList;
import java.util.List;

/** Checks a job's shaders one by one, and then together. */
final class ProgramCheck extends StackRoom<CheckResult> {
  private final List<ShaderSource> sources;
  private final CheckOptions options;

  ProgramCheck(List<ShaderSource> sources, CheckOptions options) {
    this.sources = sources;
    this.options = options;
  }

  @Override
  CheckResult attempt(int maxHeight) {
    Environment environment = options.environment();
    ResourceLimits resources = options.resources();
    Findings findings = new Findings(environment.sources(), options.limits());
    List<CheckedShader> checked = new ArrayList<>();
    List<Shader> shaders = new ArrayList<>();
    boolean incomplete = false;
    boolean linkable = options.link();
    for (ShaderSource source : sources) {
      ShaderCheck check = new ShaderCheck(source, options, resources);
      if (!findings.isFull()) {
        List<Finding> found = check.run(environment, maxHeight);
        findings.add(found, source.name(), check.isIncomplete());
      }
      Shader shader = check.shader();
      Reflection reflection = Reflection.EMPTY;
      if (shader != null) {
        shaders.add(shader);
        reflection = Reflector.reflect(List.of(shader), environment.sources());
      }
      checked.add(new CheckedShader(source, check.version(), reflection));
      incomplete |= check.isIncomplete();
      linkable &= shader != null && !check.hasErrors();
    }
    if (linkable) {
      String file = sources.size() == 1 ? sources.get(0).name() : null;
      findings.add(link(shaders, resources), file, incomplete);
    }
    Reflection program =
        checked.size() == 1
            ? checked.get(0).reflection()
            : Reflector.reflect(shaders, environment.sources());
    return new CheckResult(
        findings.diagnostics(), checked, program, incomplete, linkable && findings.hasErrors());
  }

  private List<Finding> link(List<Shader> shaders, ResourceLimits resources) {
    Diagnostics diagnostics = new Diagnostics(options.limits());
    try {
      Linker.link(shaders, resources, diagnostics);
    } catch (LimitExceededException exceeded) {
      diagnostics.report(exceeded);
    }
    return diagnostics.findings();
  }
}
