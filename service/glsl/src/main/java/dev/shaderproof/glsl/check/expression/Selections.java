package dev.shaderproof.glsl.check.expression;

import dev.shaderproof.glsl.builtin.BuiltinVariable;
import dev.shaderproof.glsl.builtin.Builtins;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.Phrases;
import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.constant.Folder;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.diagnostic.Finding;
import dev.shaderproof.glsl.index.Symbol;
import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Expression;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.OpaqueType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import dev.shaderproof.glsl.type.Types;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Taking a part of a value: indexes, fields, swizzles, and {@code .length()}. */
final class Selections {
  /** The three sets of component names, four letters each. */
  private static final String COMPONENTS = "xyzwrgbastpq";

  private static final int SET_SIZE = 4;

  private final ExpressionContext context;

  Selections(ExpressionContext context) {
    this.context = context;
  }

  Expr index(Expr base, Expr index, Span span) {
    Type type = base.type();
    boolean integer = Expressions.isIndexType(index.type());
    if (!integer && !index.type().isError()) {
      context
          .report(CheckRule.NOT_AN_INTEGER, index.span(), "an index", index.type())
          .hint(index.type().isScalar() ? "convert it with 'int(...)'" : null);
    }
    Type element;
    int length;
    if (type instanceof ArrayType array) {
      element = array.element();
      length = array.length();
    } else if (type instanceof NumericType numeric && !type.isScalar()) {
      element = numeric.indexed();
      length = numeric.length();
    } else {
      if (!type.isError()) {
        context.report(CheckRule.NOT_INDEXABLE, base.span(), type);
      }
      return Expr.Invalid.of(span, base, index);
    }
    if (!integer) {
      return Expr.Invalid.of(span, base, index);
    }
    if (!(index.constant() instanceof NumericConstant number)) {
      if (type instanceof ArrayType array) {
        checkVariableIndex(base, array, index);
      }
      return new Expr.Index(base, index, element, null, span);
    }
    long position = number.longAt(0);
    if (position < 0 || position >= (length == ArrayType.UNSIZED ? Integer.MAX_VALUE : length)) {
      context
          .report(CheckRule.INDEX_OUT_OF_RANGE, index.span(), position, type)
          .hint(length == ArrayType.UNSIZED ? null : "its indexes run from 0 to " + (length - 1));
      return Expr.Invalid.of(span, base, index);
    }
    if (type instanceof ArrayType array) {
      noteIndex(base, array, (int) position, index.span());
    }
    Constant whole = base.constant();
    return new Expr.Index(
        base, index, element, whole == null ? null : whole.element((int) position), span);
  }

  private void noteIndex(Expr base, ArrayType type, int position, Span span) {
    Variable variable = context.accesses.named(base);
    if (variable == null) {
      return;
    }
    if (!type.isSized() && position > variable.highestIndex() && !isSizedAtRunTime(base)) {
      context.builtIns.checkSize(variable.name(), position + 1L, span);
      context.limited(type.element().arrayOf(position + 1), span);
    }
    variable.noteIndex(position);
  }

  private boolean isSizedAtRunTime(Expr array) {
    Variable variable = context.accesses.named(array);
    Block block = variable == null ? null : variable.block();
    return block != null
        && block.storage() == Storage.BUFFER
        && variable == block.members().get(block.members().size() - 1);
  }

  private void checkVariableIndex(Expr base, ArrayType type, Expr index) {
    Variable variable = context.accesses.named(base);
    boolean controlOutput =
        variable != null
            && variable.storage() == Storage.OUT
            && context.vertexArrays.isPerVertex(variable.qualifiers())
            && base instanceof Expr.Ref;
    if (!type.isSized() && !isSizedAtRunTime(base) && !controlOutput) {
      context
          .report(CheckRule.UNSIZED_ARRAY_USE, index.span(), "index it with a variable")
          .related(variable == null ? Span.NONE : variable.span(), "declared here");
      return;
    }
    Feature needed = featureToIndex(type.withoutArrays(), variable);
    if (needed != null) {
      context.require(needed, index.span());
    }
  }

  private @Nullable Feature featureToIndex(Type element, @Nullable Variable variable) {
    if (element instanceof OpaqueType) {
      if (element.containsSampler()) {
        return context.allows(Feature.LEGACY_SAMPLER_INDEXING)
            ? null
            : Feature.DYNAMIC_SAMPLER_INDEXING;
      }
      return element.containsImage() ? Feature.DYNAMIC_IMAGE_INDEXING : null;
    }
    if (element instanceof StructType struct && struct.isBlock()) {
      Block block = context.blocksByType.get(element);
      if (block == null || block.storage().isInOrOut()) {
        return null;
      }
      return block.storage() == Storage.UNIFORM
          ? Feature.DYNAMIC_UNIFORM_BLOCK_INDEXING
          : Feature.DYNAMIC_BUFFER_BLOCK_INDEXING;
    }
    boolean fragmentOutput =
        variable != null
            && !variable.isBuiltIn()
            && variable.storage() == Storage.OUT
            && context.stage() == Stage.FRAGMENT;
    return fragmentOutput ? Feature.DYNAMIC_OUTPUT_INDEXING : null;
  }

  Expr member(Expression.Member syntax) {
    Expr base = context.expressions.place(syntax.base());
    Type type = base.type();
    Name name = syntax.member();
    if (type instanceof NumericType numeric && !type.isMatrix()) {
      return swizzle(base, numeric, name, syntax.span());
    }
    if (type instanceof StructType struct) {
      return field(base, struct, name, syntax.span());
    }
    if (!type.isError()) {
      Finding finding = context.report(CheckRule.UNKNOWN_MEMBER, name.span(), type, name);
      if (type instanceof ArrayType || type.isMatrix()) {
        finding.hint(
            name.text().equals("length") ? "write '.length()'" : "index it with '[]' first");
      }
    }
    return Expr.Invalid.of(syntax.span(), base);
  }

  private Expr field(Expr base, StructType struct, Name name, Span span) {
    int index = struct.indexOf(name.text());
    if (index < 0) {
      if (!struct.isIncomplete()) {
        reportUnknownField(struct, name);
      }
      return Expr.Invalid.of(span, base);
    }
    Constant whole = base.constant();
    Expr field =
        new Expr.Field(
            base,
            index,
            struct.fields().get(index).type(),
            whole == null ? null : whole.element(index),
            span);
    Variable member = struct.isBlock() ? context.accesses.named(field) : null;
    if (member != null) {
      member.noteUse(name.span());
    }
    context.index.used(
        name, member == null ? new Symbol.OfField(struct, index) : new Symbol.OfVariable(member));
    return field;
  }

  private void reportUnknownField(StructType struct, Name name) {
    Finding finding = context.report(CheckRule.UNKNOWN_MEMBER, name.span(), struct, name);
    if (finding.isDiscarded()) {
      return;
    }
    List<String> names = new ArrayList<>();
    for (StructType.Field field : struct.fields()) {
      names.add(field.name());
    }
    finding
        .hint(
            "its members are "
                + Phrases.list(names.subList(0, Math.min(names.size(), 12)))
                + (names.size() > 12 ? ", ..." : ""))
        .suggest(name.text(), names)
        .hint(whyNotPerVertex(struct, name));
  }

  /** Why {@code gl_in} or {@code gl_out} lacks a member that it has elsewhere. */
  private @Nullable String whyNotPerVertex(StructType struct, Name member) {
    if (!struct.name().equals("gl_PerVertex")) {
      return null;
    }
    for (BuiltinVariable original : context.builtIns.perVertexMembers()) {
      if (original.name().equals(member.text())) {
        return "this shader redeclares gl_PerVertex without it";
      }
    }
    return Builtins.whyUnavailable(member.text(), context.language());
  }

  private Expr swizzle(Expr base, NumericType type, Name name, Span span) {
    String letters = name.text();
    if (!checkLetters(type, name)) {
      return Expr.Invalid.of(span, base);
    }
    if (type.isScalar()) {
      context.require(Feature.SCALAR_SWIZZLES, name.span());
    }
    int[] positions = new int[letters.length()];
    List<Integer> components = new ArrayList<>(positions.length);
    for (int i = 0; i < positions.length; i++) {
      positions[i] = COMPONENTS.indexOf(letters.charAt(i)) % SET_SIZE;
      components.add(positions[i]);
    }
    Constant whole = base.constant();
    return new Expr.Swizzle(
        base,
        components,
        NumericType.vector(type.kind(), positions.length),
        whole == null ? null : Folder.swizzle(whole, positions),
        span);
  }

  private boolean checkLetters(NumericType type, Name name) {
    String letters = name.text();
    int set = Math.max(0, COMPONENTS.indexOf(letters.charAt(0))) / SET_SIZE;
    int mixed = -1;
    int beyond = -1;
    for (int i = letters.length() - 1; i >= 0; i--) {
      int position = COMPONENTS.indexOf(letters.charAt(i));
      if (position < 0) {
        context
            .report(CheckRule.UNKNOWN_MEMBER, name.span(), type, name)
            .hint(componentsOf(type, 0))
            .hint(functionHint(name));
        return false;
      }
      mixed = position / SET_SIZE != set ? i : mixed;
      beyond = position % SET_SIZE >= type.size() ? i : beyond;
    }
    if (mixed >= 0) {
      context
          .report(CheckRule.SWIZZLE_MIXES_SETS, name.span(), name)
          .hint("use only one of xyzw, rgba and stpq");
    } else if (letters.length() > SET_SIZE) {
      context.report(CheckRule.SWIZZLE_TOO_LONG, name.span(), name);
    } else if (beyond >= 0) {
      context
          .report(
              CheckRule.SWIZZLE_OUT_OF_RANGE,
              letterSpan(name, beyond),
              type,
              letters.charAt(beyond))
          .hint(componentsOf(type, set));
    }
    return mixed < 0 && beyond < 0 && letters.length() <= SET_SIZE;
  }

  /** For {@code v.normalize()} and its like. */
  private @Nullable String functionHint(Name member) {
    return context.builtIns.functions(member.text()).isEmpty()
        ? null
        : "it is a function: pass the value to " + member + "()";
  }

  /** One letter of a name, unless a macro or a continued line has made the name. */
  private static Span letterSpan(Name name, int index) {
    Span span = name.span();
    return span.end() - span.start() == name.text().length()
        ? new Span(span.start() + index, span.start() + index + 1)
        : span;
  }

  private static String componentsOf(NumericType type, int set) {
    List<Character> letters = new ArrayList<>();
    for (int i = 0; i < type.size(); i++) {
      letters.add(COMPONENTS.charAt(set * SET_SIZE + i));
    }
    return (type.isScalar() ? "its only component is " : "its components are ")
        + Phrases.list(letters);
  }

  Expr method(Expression.MethodCall syntax) {
    Expr base = context.expressions.place(syntax.base());
    Type type = base.type();
    Name name = syntax.method();
    Span span = syntax.span();
    if (type.isError()) {
      return failedMethod(syntax, base);
    }
    if (!name.text().equals("length")
        || !(type instanceof ArrayType || type.isVector() || type.isMatrix())) {
      context
          .report(CheckRule.UNKNOWN_METHOD, name.span(), type, name)
          .hint("the only method is '.length()', on arrays, vectors and matrices")
          .hint(functionHint(name));
      return failedMethod(syntax, base);
    }
    if (!syntax.arguments().isEmpty()) {
      context.report(
          CheckRule.ARGUMENT_COUNT, span, ".length()", "no arguments", syntax.arguments().size());
    }
    boolean isArray = type instanceof ArrayType;
    context.require(
        isArray ? Feature.ARRAY_LENGTH_METHOD : Feature.VECTOR_LENGTH_METHOD, name.span());
    int length = type instanceof ArrayType array ? array.length() : ((NumericType) type).length();
    if (length != ArrayType.UNSIZED) {
      return new Expr.Length(base, Types.INT, NumericConstant.ofInt(length), span);
    }
    if (isSizedAtRunTime(base) || context.allows(Feature.LENGTH_AT_LINK_TIME)) {
      return new Expr.Length(base, Types.INT, null, span);
    }
    context.report(CheckRule.UNSIZED_ARRAY_USE, span, "take its length");
    return Expr.Invalid.of(span, base);
  }

  private Expr failedMethod(Expression.MethodCall syntax, Expr base) {
    Span span = syntax.span();
    return syntax.arguments().isEmpty()
        ? Expr.Invalid.of(span, base)
        : Expr.Invalid.of(span, base, context.expressions.fragments(syntax.arguments(), span));
  }
}
