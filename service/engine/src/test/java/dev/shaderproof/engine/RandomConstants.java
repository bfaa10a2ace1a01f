package dev.shaderproof.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shaderproof.glsl.CheckOptions;
import dev.shaderproof.glsl.EvalResult;
import dev.shaderproof.glsl.GlslChecker;
import dev.shaderproof.glsl.builtin.BuiltinFunction;
import dev.shaderproof.glsl.builtin.Builtins;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.language.Keyword;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.language.Version;
import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.Conversions;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.Operators;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import dev.shaderproof.glsl.type.UnaryOperator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes well-typed constant expressions whose value GLSL defines, each from earlier ones. Only
 * those with small, exact floats become operands, so that no driver's rounding can tip a {@code
 * floor} or a comparison.
 */
final class RandomConstants {
  /** An expression, and the type that it should have. */
  record Sample(String text, NumericType type) {}

  private static final int MAX_OPERAND_LENGTH = 120;
  private static final long[] EDGES = {
    0x7FFFFFFFL, 0x80000000L, 0xFFFFFFFFL, 0x10000L, 0x3F800000L
  };

  private final Random random;
  private final Version version;
  private final Conversions conversions;
  private final List<NumericType> types = new ArrayList<>();
  private final List<List<BuiltinFunction>> functions = new ArrayList<>();
  private final Map<Type, List<String>> operands = new HashMap<>();

  RandomConstants(long seed, Version version) {
    this.random = new Random(seed);
    this.version = version;
    this.conversions = version.isEs() ? Conversions.NONE : Conversions.ALL;
    Language language = Language.of(Stage.VERTEX, version);
    for (String keyword : Types.keywords()) {
      if (Types.byKeyword(keyword) instanceof NumericType type
          && Keyword.find(keyword).status(language) == Keyword.Status.KEYWORD) {
        // Most operators take no matrices, so the other types are chosen more often.
        types.addAll(Collections.nCopies(type.isMatrix() ? 1 : type.isScalar() ? 6 : 3, type));
      }
    }
    for (String name : Builtins.names(language)) {
      List<BuiltinFunction> constant =
          Builtins.functions(name, language).stream().filter(BuiltinFunction::isConstant).toList();
      if (!constant.isEmpty()) {
        functions.add(constant);
      }
    }
  }

  Sample next() {
    while (true) {
      Sample sample =
          switch (random.nextInt(8)) {
            case 0 -> unary();
            case 1, 2 -> binary();
            case 3 -> constructor();
            case 4 -> selection();
            default -> call();
          };
      if (sample != null && admit(sample)) {
        return sample;
      }
    }
  }

  private boolean admit(Sample sample) {

    EvalResult result = GlslChecker.eval(sample.text(), "", version, CheckOptions.DEFAULT);
    assertThat(result.value()).as("%s: %s", sample, result.diagnostics()).isNotNull();
    NumericConstant value = (NumericConstant) result.value();
    assertThat(value.type()).as(sample.text()).isSameAs(sample.type());
    double[] components = IntStream.range(0, value.size()).mapToDouble(value::doubleAt).toArray();
    // An undefined operand gets a warning.
    if (!result.diagnostics().isEmpty() || !Arrays.stream(components).allMatch(Double::isFinite)) {
      return false;
    }
    boolean exact = Arrays.stream(components).allMatch(x -> Math.abs(x) <= 32 && x % 0.25 == 0);
    if ((exact || !value.kind().isFloating()) && sample.text().length() <= MAX_OPERAND_LENGTH) {
      operands.computeIfAbsent(value.type(), type -> new ArrayList<>()).add(sample.text());
    }
    return true;
  }

  private Sample unary() {
    UnaryOperator operator = pick(List.of(UnaryOperator.values()));
    NumericType type = pick(types);
    return operator.writes() || Operators.unary(operator, type) == null
        ? null
        : new Sample("(" + operator.symbol() + operand(type) + ")", type);
  }

  private Sample binary() {
    BinaryOperator operator = pick(List.of(BinaryOperator.values()));
    while (true) {
      NumericType left = pick(types);
      NumericType right = pick(types);
      Operators.Binary use = Operators.binary(operator, left, right, conversions);
      if (use != null) {
        String text = "(" + operand(left) + " " + operator.symbol() + " " + operand(right) + ")";
        return new Sample(text, (NumericType) use.result());
      }
    }
  }

  private Sample constructor() {
    NumericType type = pick(types);
    NumericType first = pick(types);
    List<String> arguments = new ArrayList<>(List.of(operand(first)));
    if (type.isMatrix() && first.isMatrix()) {
      // Mesa folds a matrix from a matrix wrongly, unless both are square and of floats.
      if (!List.of(Types.MAT2, Types.MAT3, Types.MAT4).containsAll(List.of(first, type))) {
        return null;
      }
    } else if (!first.isScalar() || random.nextBoolean() || type.columns() > type.rows()) {
      // A wide matrix is never made from one scalar: Mesa runs the diagonal past the last row.
      for (int given = first.size(); given < type.size(); ) {
        NumericType part = pick(types);
        if (!part.isMatrix()) {
          arguments.add(operand(part));
          given += part.size();
        }
      }
    }
    return new Sample(type + "(" + String.join(", ", arguments) + ")", type);
  }

  private Sample selection() {
    NumericType type = pick(types);
    if (type.isScalar()) {
      String choice = operand(Types.BOOL) + " ? " + operand(type) + " : " + operand(type);
      return new Sample("(" + choice + ")", type);
    }
    if (type.isMatrix() || random.nextInt(3) == 0) {
      return new Sample(operand(type) + "[" + random.nextInt(type.length()) + "]", type.indexed());
    }
    String letters =
        random
            .ints(1 + random.nextInt(4), 0, type.size())
            .mapToObj(component -> "xyzw".substring(component, component + 1))
            .collect(Collectors.joining());
    return new Sample(
        operand(type) + "." + letters, NumericType.vector(type.kind(), letters.length()));
  }

  private Sample call() {
    BuiltinFunction function = pick(pick(functions));
    String arguments =
        IntStream.range(0, function.parameterCount())
            .mapToObj(i -> operand((NumericType) function.parameterType(i)))
            .collect(Collectors.joining(", ", "(", ")"));
    return new Sample(function.name() + arguments, (NumericType) function.returnType());
  }

  private String operand(NumericType type) {
    if (operands.containsKey(type) && random.nextBoolean()) {
      return pick(operands.get(type));
    }
    return IntStream.range(0, type.size())
        .mapToObj(i -> literal(type.kind()))
        .collect(Collectors.joining(", ", type.isScalar() ? "(" : type + "(", ")"));
  }

  private String literal(ScalarKind kind) {
    if (kind == ScalarKind.BOOL) {
      return Boolean.toString(random.nextBoolean());
    }
    if (kind.isFloating()) {
      return (random.nextInt(25) - 8) / 4.0 + (kind == ScalarKind.DOUBLE ? "lf" : "");
    }
    long value = random.nextInt(5) == 0 ? EDGES[random.nextInt(EDGES.length)] : random.nextInt(20);
    return "0x" + Long.toHexString(value) + (kind.isUnsigned() ? "u" : "");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
