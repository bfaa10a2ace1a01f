package dev.shaderproof.conform.piglit;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Block;
import dev.shaderproof.api.BlockKind;
import dev.shaderproof.api.Reflection;
import dev.shaderproof.api.Variable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The interface of a linked program, under the names that GL and the test files use. */
final class Program {
  private static final Reflection NOTHING =
      new Reflection(List.of(), List.of(), List.of(), List.of(), null);

  private final Reflection active;
  private final Reflection declared;

  /**
   * An active uniform.
   *
   * @param path The name asked for; an array stands for its first element.
   * @param blocks The block that holds it, or each element of an array of blocks.
   */
  record Uniform(String path, Variable variable, List<Block> blocks) {
    TypeName type() {
      return TypeName.parse(variable.type());
    }
  }

  Program(Answer linked) {
    active = Objects.requireNonNullElse(linked.driverReflection(), NOTHING);
    declared = Objects.requireNonNullElse(linked.reflection(), NOTHING);
  }

  Optional<Uniform> uniform(String name) {
    Optional<Variable> loose = find(active.uniforms(), name);
    if (loose.isPresent()) {
      return Optional.of(uniform(name, loose.get(), List.of()));
    }
    List<Block> blocks =
        active.blocks().stream()
            .filter(
                block ->
                    block.kind() == BlockKind.UNIFORM && find(block.members(), name).isPresent())
            .toList();
    return blocks.stream()
        .findFirst()
        .flatMap(block -> find(block.members(), name))
        .map(member -> uniform(name, member, blocks));
  }

  private static Uniform uniform(String name, Variable variable, List<Block> blocks) {
    boolean wholeArray = variable.name().equals(name) && TypeName.parse(variable.type()).isArray();
    return new Uniform(wholeArray ? name + "[0]" : name, variable, blocks);
  }

  List<Variable> activeUniforms() {
    return active.uniforms();
  }

  boolean declaresBinding(String uniform) {
    return declared.uniforms().stream()
        .anyMatch(
            variable ->
                variable.name().equals(TypeName.parse(uniform).element())
                    && variable.binding() != null);
  }

  /** The input of that name, else the legacy one, else whichever has the location. */
  Optional<String> input(String name, String legacyName, int location) {
    return input(name)
        .or(() -> input(legacyName))
        .or(
            () ->
                active.inputs().stream()
                    .filter(input -> Objects.equals(input.location(), location))
                    .map(Variable::name)
                    .findFirst());
  }

  Optional<String> input(String name) {
    return active.inputs().stream().map(Variable::name).filter(name::equals).findFirst();
  }

  /** As declared: GL's flat list leaves out all but the first element of an array of structs. */
  Optional<Block> storageBlock(int binding) {
    List<Block> bound =
        declared.blocks().stream()
            .filter(
                block ->
                    block.kind() == BlockKind.BUFFER
                        && Objects.requireNonNullElse(block.binding(), 0) == binding)
            .toList();
    if (bound.size() > 1 || bound.stream().anyMatch(block -> block.arraySizes() != null)) {
      throw new Skip("a buffer for several blocks, or an array of them, is not supported");
    }
    return bound.stream().findFirst();
  }

  List<Variable> atomicCounters(int binding) {
    return declared.uniforms().stream()
        .filter(
            uniform ->
                uniform.type().startsWith("atomic_uint")
                    && Objects.requireNonNullElse(uniform.binding(), 0) == binding)
        .toList();
  }

  private static Optional<Variable> find(List<Variable> variables, String name) {
    String array =
        name.endsWith("]") ? name.substring(0, Math.max(0, name.lastIndexOf('['))) : name;
    return variables.stream()
        .filter(variable -> variable.name().equals(name) || variable.name().equals(array))
        .findFirst();
  }
}
