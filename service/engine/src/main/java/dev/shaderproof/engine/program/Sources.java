package dev.shaderproof.engine.program;

import static java.util.Objects.requireNonNullElse;

import dev.shaderproof.api.Dialect;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.Pass;
import dev.shaderproof.api.ProblemException;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.StageNames;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.ShaderSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a job's shaders into the checker's compilation units. */
public final class Sources {
  private Sources() {}

  /** The dialect that the job names, or that its sources imply. */
  public static Dialect dialect(Job job) {
    if (job.dialect() != null) {
      return job.dialect();
    }
    return mentions(job, "mainImage") && !mentions(job, "main") && !includesMain(job)
        ? Dialect.SHADERTOY
        : Dialect.GLSL;
  }

  private static boolean mentions(Job job, String name) {
    for (Shader shader : job.shaders()) {
      Stage stage = declaredStage(shader);
      if ((stage == null || stage == Stage.FRAGMENT) && mentions(shader.source(), name)) {
        return true;
      }
    }
    return job.common() != null && mentions(job.common(), name);
  }

  private static boolean includesMain(Job job) {
    for (String text : job.includes().values()) {
      if (mentions(text, "main")) {
        return true;
      }
    }
    return false;
  }

  private static boolean mentions(String source, String name) {
    return source.contains(name) && GlslChecker.mentions(source, name);
  }

  /** The units of each pass in order, and then of the job's own shaders. */
  public static List<List<ShaderSource>> of(Job job, Dialect dialect) {
    if (job.common() != null && dialect != Dialect.SHADERTOY) {
      throw ProblemException.badRequest(
          "/common", "'common' is for the shadertoy dialect; other shaders can use 'includes'");
    }
    List<List<ShaderSource>> programs = new ArrayList<>();
    for (int i = 0; i < job.passes().size(); i++) {
      Pass pass = job.passes().get(i);
      List<ShaderSource> units = units(pass.shaders(), pass.name(), dialect, "/passes/" + i);
      programs.add(
          dialect == Dialect.SHADERTOY
              ? Shadertoy.wrap(units, job, pass.textures(), /* opaque= */ false)
              : units);
    }
    List<ShaderSource> units = units(job.shaders(), "shader", dialect, "");
    programs.add(
        dialect == Dialect.SHADERTOY
            ? Shadertoy.wrap(units, job, job.textures(), /* opaque= */ true)
            : units);
    return programs;
  }

  private static List<ShaderSource> units(
      List<Shader> shaders, String stem, Dialect dialect, String at) {
    List<ShaderSource> units = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int i = 0; i < shaders.size(); i++) {
      Shader shader = shaders.get(i);
      Stage stage = declaredStage(shader);
      if (stage == null && dialect != Dialect.SHADERTOY) {
        throw ProblemException.badRequest(
            at + "/shaders/" + i + "/stage",
            "the shader needs a 'stage', or a 'name' that ends in .vert, .frag, .comp or the like");
      }
      stage = requireNonNullElse(stage, Stage.FRAGMENT);
      String name = shader.name();
      if (name == null || name.isEmpty()) {
        String extension = "." + StageNames.extension(stage);
        name = names.add(extension) ? stem + extension : stem + (i + 1) + extension;
      }
      units.add(ShaderSource.of(checkerStage(stage), name, shader.source()));
    }
    return units;
  }

  private static @Nullable Stage declaredStage(Shader shader) {
    if (shader.stage() != null || shader.name() == null) {
      return shader.stage();
    }
    return StageNames.ofFile(shader.name()).orElse(null);
  }

  // Both enums list the stages in pipeline order.
  static dev.shaderproof.glsl.language.Stage checkerStage(Stage stage) {
    return dev.shaderproof.glsl.language.Stage.values()[stage.ordinal()];
  }

  static Stage stageOf(ShaderSource source) {
    return Stage.values()[source.stage().ordinal()];
  }
}
