package dev.shaderproof.conform.piglit;

import dev.shaderproof.api.Step;
import dev.shaderproof.api.Value;
import dev.shaderproof.api.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that set uniforms and ask about them. */
final class Uniforms {
  private final Program program;
  private final Script script;
  private final Textures textures;
  private int blockElement;

  Uniforms(Program program, Script script, Textures textures) {
    this.program = program;
    this.script = script;
    this.textures = textures;
  }

  void selectBlockElement(Words words) {
    blockElement = words.natural();
  }

  void set(Words words) {
    TypeName.Numeric written = TypeName.parse(words.word()).numeric();
    String name = words.word();
    if (Character.isDigit(name.charAt(0))) {
      throw new Skip("a uniform given by its location is not supported");
    }
    // A driver is free to optimise a uniform away.
    program.uniform(name).ifPresent(uniform -> set(uniform, written, words));
  }

  private void set(Program.Uniform uniform, TypeName.Numeric written, Words words) {
    TypeName type = uniform.type();
    if (type.isSampler() || type.isImage()) {
      textures.point(uniform.path(), words.natural());
      return;
    }
    // Test files have no bool type: they set one with numbers.
    TypeName.Scalar scalar =
        type.numeric().scalar() == TypeName.Scalar.BOOL ? TypeName.Scalar.BOOL : written.scalar();
    List<Value> components =
        Stream.generate(() -> scalar.read(words)).limit(written.components()).toList();
    Value value = components.size() == 1 ? components.get(0) : new Value.Items(components);
    if (uniform.blocks().isEmpty()) {
      script.add(Step.builder().uniforms(Map.of(uniform.path(), value)));
      return;
    }
    int element = uniform.blocks().size() == 1 ? 0 : blockElement;
    if (element >= uniform.blocks().size()) {
      throw new Skip("the array of blocks has no active element " + element);
    }
    String block = uniform.blocks().get(element).name();
    String prefix = TypeName.parse(block).element() + ".";
    String member =
        uniform.path().startsWith(prefix)
            ? uniform.path().substring(prefix.length())
            : uniform.path();
    script.add(Step.builder().buffers(Map.of(block, Value.members(Map.of(member, value)))));
  }

  /** Holds a property that the driver reports against the test's value. */
  void expectActive(Line line, Words words) {
    String name = words.word();
    String property = words.word();
    String expected = words.word();
    Optional<Program.Uniform> uniform = program.uniform(name);
    if (uniform.isEmpty()) {
      script.fail(line, "the uniform is not active");
      return;
    }
    String actual = property(uniform.get(), property);
    if (!actual.equals(expected)) {
      script.fail(line, "the driver reports " + actual);
    }
  }

  private static String property(Program.Uniform uniform, String property) {
    Variable variable = uniform.variable();
    int absent = uniform.blocks().isEmpty() ? -1 : 0;
    return switch (property) {
      case "GL_UNIFORM_TYPE" -> glName(uniform.type().numeric());
      case "GL_UNIFORM_SIZE" -> String.valueOf(uniform.type().elementCount());
      case "GL_UNIFORM_OFFSET" -> Objects.requireNonNullElse(variable.offset(), absent).toString();
      case "GL_UNIFORM_ARRAY_STRIDE" ->
          Objects.requireNonNullElse(variable.arrayStride(), absent).toString();
      case "GL_UNIFORM_MATRIX_STRIDE" ->
          Objects.requireNonNullElse(variable.matrixStride(), absent).toString();
      case "GL_UNIFORM_IS_ROW_MAJOR" -> Boolean.TRUE.equals(variable.rowMajor()) ? "1" : "0";
      default -> throw new Skip(property + " is not supported");
    };
  }

  private static String glName(TypeName.Numeric type) {
    String scalar =
        "GL_" + (type.scalar() == TypeName.Scalar.UINT ? "UNSIGNED_INT" : type.scalar().name());
    if (type.columns() > 1) {
      return scalar
          + "_MAT"
          + type.columns()
          + (type.rows() == type.columns() ? "" : "x" + type.rows());
    }
    return type.rows() > 1 ? scalar + "_VEC" + type.rows() : scalar;
  }
}
