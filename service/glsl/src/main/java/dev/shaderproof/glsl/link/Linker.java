package dev.shaderproof.glsl.link;

import static dev.shaderproof.glsl.language.Availability.NEVER;

import dev.shaderproof.glsl.builtin.ResourceLimits;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Availability;
import dev.shaderproof.glsl.language.Extension;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.type.SubroutineType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Links shaders that are each free of errors. A lone stage is linked by itself, with its inputs
 * taken as given. How much of each resource a program may use is left to the driver.
 */
public final class Linker {
  private static final Availability ALIASED_ATTRIBUTES = Availability.ALWAYS.until(NEVER, 300);
  private static final Availability UNLOCATED_OUTPUTS =
      Availability.since(110, NEVER).or(Extension.EXT_BLEND_FUNC_EXTENDED);
  private static final Availability LONE_TESSELLATION_STAGES = Availability.since(110, NEVER);

  private final Map<Stage, LinkedStage> stages = new TreeMap<>();
  private final Diagnostics diagnostics;

  /** That of the latest version among the shaders, whose rules then hold for all. */
  private final Language language;

  private Linker(Language language, Diagnostics diagnostics) {
    this.language = language;
    this.diagnostics = diagnostics;
  }

  public static void link(List<Shader> shaders, ResourceLimits limits, Diagnostics diagnostics) {
    if (shaders.isEmpty()) {
      return;
    }
    Language latest = shaders.get(0).language();
    for (Shader shader : shaders) {
      Version version = shader.language().version();
      if (!version.linksWith(latest.version())) {
        Function main = shader.main();
        diagnostics
            .report(
                LinkRule.VERSION_MISMATCH,
                main == null ? Span.NONE : main.span(),
                version,
                latest.version())
            .hint("give every shader of the program the same #version line");
        return;
      }
      latest = version.isAfter(latest.version()) ? shader.language() : latest;
    }
    new Linker(latest, diagnostics).link(shaders, limits);
  }

  private void link(List<Shader> shaders, ResourceLimits limits) {
    for (Stage stage : Stage.values()) {
      List<Shader> units = new ArrayList<>(1);
      for (Shader shader : shaders) {
        if (shader.stage() == stage) {
          units.add(shader);
        }
      }
      if (!units.isEmpty()) {
        stages.put(stage, new LinkedStage(stage, units));
      }
    }
    String problem = problemWithStages();
    if (problem != null) {
      diagnostics.report(LinkRule.INVALID_STAGE_SET, Span.NONE, problem);
      return;
    }
    boolean consistent = true;
    for (LinkedStage stage : stages.values()) {
      consistent &= link(stage, limits);
    }
    if (consistent) {
      linkUniforms();
      linkVaryings();
    }
  }

  private @Nullable String problemWithStages() {
    for (LinkedStage stage : stages.values()) {
      if (stage.units.size() > 1 && !language.allows(Feature.SEVERAL_SHADERS_IN_A_STAGE)) {
        return Feature.SEVERAL_SHADERS_IN_A_STAGE.message(language);
      }
    }
    if (stages.size() == 1) {
      return null;
    }
    if (stages.containsKey(Stage.COMPUTE)) {
      return "a compute shader cannot be linked with shaders of other stages";
    }
    if (!stages.containsKey(Stage.VERTEX)) {
      return "a program with a geometry or tessellation shader needs a vertex shader";
    }
    if (stages.containsKey(Stage.TESS_CONTROL) != stages.containsKey(Stage.TESS_EVALUATION)
        && !LONE_TESSELLATION_STAGES.isMetBy(language)) {
      return language.version() + " needs both tessellation stages, or neither";
    }
    return null;
  }

  /** Returns whether the shaders of the stage agree, so that others can be held against it. */
  private boolean link(LinkedStage stage, ResourceLimits limits) {
    stage.reached = StageFunctions.link(stage, diagnostics);
    StageLayouts.link(stage, diagnostics);
    new BuiltInUse(stage, language, diagnostics).check(limits);
    if (stage.units.size() > 1 && !agree(stage.withBlockMembers(), stage.blocks.values())) {
      return false;
    }
    if (stage.stage != Stage.VERTEX || !ALIASED_ATTRIBUTES.isMetBy(language)) {
      Locations.check(stage, Storage.IN, diagnostics);
    }
    Locations.check(stage, Storage.OUT, diagnostics);
    if (stage.stage == Stage.FRAGMENT
        && !UNLOCATED_OUTPUTS.isMetBy(stage.units.get(0).language())) {
      Locations.requireOnOutputs(stage, diagnostics);
    }
    return true;
  }

  private boolean agree(Collection<List<Variable>> variables, Collection<List<Block>> blocks) {
    int errors = diagnostics.errorCount();
    Globals globals = new Globals(language, diagnostics);
    for (List<Variable> declarations : variables) {
      globals.check(declarations);
    }
    Blocks matcher = new Blocks(language, diagnostics);
    for (List<Block> declarations : blocks) {
      matcher.check(declarations);
    }
    return diagnostics.errorCount() == errors;
  }

  private void linkUniforms() {
    Map<String, List<Variable>> uniforms = new LinkedHashMap<>();
    Map<String, List<Block>> blocks = new LinkedHashMap<>();
    for (LinkedStage stage : stages.values()) {
      gatherUniforms(stage, uniforms);
      for (Shader unit : stage.units) {
        for (Block block : unit.blocks()) {
          gatherBlock(block, blocks, uniforms);
        }
      }
    }
    if (agree(uniforms.values(), blocks.values())) {
      UniformLocations locations = new UniformLocations(diagnostics);
      for (List<Variable> declarations : uniforms.values()) {
        locations.claim(declarations);
      }
    }
  }

  /** Subroutine uniforms belong to their stage, with locations of their own. */
  private void gatherUniforms(LinkedStage stage, Map<String, List<Variable>> uniforms) {
    UniformLocations subroutines = new UniformLocations(diagnostics);
    for (List<Variable> declarations : stage.variables.values()) {
      Variable first = declarations.get(0);
      if (first.storage() != Storage.UNIFORM || first.isBuiltIn()) {
        continue;
      }
      if (first.type().withoutArrays() instanceof SubroutineType) {
        subroutines.claim(declarations);
      } else {
        for (Variable variable : declarations) {
          LinkedStage.add(uniforms, LinkedStage.key(Storage.UNIFORM, variable.name()), variable);
        }
      }
    }
  }

  /** The members of a block without an instance name have names of the whole program. */
  private static void gatherBlock(
      Block block, Map<String, List<Block>> blocks, Map<String, List<Variable>> uniforms) {
    if (block.storage().isUniformOrBuffer()) {
      LinkedStage.add(blocks, LinkedStage.key(block.storage(), block.name()), block);
    }
    if (block.storage().isUniformOrBuffer() && block.instance() == null) {
      for (Variable member : block.members()) {
        LinkedStage.add(uniforms, LinkedStage.key(block.storage(), member.name()), member);
      }
    }
  }

  private void linkVaryings() {
    LinkedStage producer = null;
    for (LinkedStage consumer : stages.values()) {
      if (producer != null) {
        new Varyings(producer, consumer, language, diagnostics).check();
      }
      producer = consumer;
    }
  }
}
