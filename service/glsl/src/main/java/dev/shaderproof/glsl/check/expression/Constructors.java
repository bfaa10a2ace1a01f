package dev.shaderproof.glsl.check.expression;

import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.Phrases;
import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.constant.Folder;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.SubroutineType;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Constructors of scalars, vectors, matrices, structs and arrays. */
final class Constructors {
  private Constructors() {}

  static Expr check(ExpressionContext context, Type type, List<Expr> arguments, Span span) {
    boolean faulty = type.containsError();
    for (int i = 0; i < arguments.size(); i++) {
      faulty |= arguments.get(i).type().containsError();
    }
    if (faulty) {
      return new Expr.Invalid(arguments, span);
    }
    if (type instanceof NumericType numeric) {
      return fitsNumeric(context, numeric, arguments, span)
          ? build(context, type, arguments, span)
          : new Expr.Invalid(arguments, span);
    }
    if (type.containsOpaque() || type.isVoid() || type.withoutArrays() instanceof SubroutineType) {
      context.report(CheckRule.NOT_CONSTRUCTIBLE, span, type);
      return new Expr.Invalid(arguments, span);
    }
    return type instanceof ArrayType array
        ? array(context, array, arguments, span)
        : struct(context, (StructType) type, arguments, span);
  }

  /** The node for arguments that are known to fit, folded if they are all constant. */
  static Expr build(ExpressionContext context, Type type, List<Expr> arguments, Span span) {
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).constant() == null) {
        return new Expr.Construct(arguments, type, null, span);
      }
    }
    List<Constant> values = new ArrayList<>(arguments.size());
    for (Expr argument : arguments) {
      values.add(Objects.requireNonNull(argument.constant()));
    }
    if (!(type instanceof NumericType)) {
      context.countFolded(type, span);
    }
    return new Expr.Construct(arguments, type, Folder.construct(type, values), span);
  }

  private static boolean fitsNumeric(
      ExpressionContext context, NumericType type, List<Expr> arguments, Span span) {
    int given = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      if (!(argument.type() instanceof NumericType part)) {
        context.report(
            CheckRule.INVALID_CONSTRUCTOR_ARGUMENT, argument.span(), type, argument.type());
        return false;
      }
      if (type.isMatrix() && part.isMatrix()) {
        if (arguments.size() > 1) {
          context.report(CheckRule.MATRIX_ARGUMENT_NOT_ALONE, argument.span(), type);
          return false;
        }
        context.require(Feature.MATRIX_FROM_MATRIX, span);
        return true;
      }
      if (given >= type.size()) {
        context.report(
            CheckRule.TOO_MANY_COMPONENTS,
            argument.span(),
            type,
            Phrases.count(type.size(), "component"));
        return false;
      }
      given += part.size();
    }
    if (given < type.size() && given != 1) {
      context.report(
          CheckRule.TOO_FEW_COMPONENTS, span, type, Phrases.count(type.size(), "component"), given);
      return false;
    }
    return true;
  }

  private static Expr struct(
      ExpressionContext context, StructType type, List<Expr> arguments, Span span) {
    int count = type.fields().size();
    if (arguments.size() != count) {
      context.report(
          CheckRule.ARGUMENT_COUNT, span, type, Phrases.count(count, "argument"), arguments.size());
      return new Expr.Invalid(arguments, span);
    }
    List<Expr> parts = new ArrayList<>(count);
    boolean faulty = false;
    for (int i = 0; i < count; i++) {
      Expr part =
          Coercion.to(context, arguments.get(i), type.fields().get(i).type(), "the argument");
      faulty |= part.type().isError();
      parts.add(part);
    }
    return faulty ? new Expr.Invalid(arguments, span) : build(context, type, parts, span);
  }

  private static Expr array(
      ExpressionContext context, ArrayType type, List<Expr> arguments, Span span) {
    if (arguments.isEmpty() || (type.isSized() && type.length() != arguments.size())) {
      String wanted =
          type.isSized() ? Phrases.count(type.length(), "argument") : "at least 1 argument";
      context.report(CheckRule.ARGUMENT_COUNT, span, type, wanted, arguments.size());
      return new Expr.Invalid(arguments, span);
    }
    Type element = type.element();
    List<Expr> parts = new ArrayList<>(arguments.size());
    boolean faulty = false;
    for (Expr argument : arguments) {
      Expr part = Coercion.toOpenType(context, argument, element, "the argument");
      faulty |= part.type().isError();
      element = part.type().isError() ? element : part.type();
      parts.add(part);
    }
    return faulty
        ? new Expr.Invalid(arguments, span)
        : build(context, context.limited(element.arrayOf(parts.size()), span), parts, span);
  }
}
