package dev.shaderproof.glsl.check.expression;

import dev.shaderproof.glsl.builtin.BuiltinFunction;
import dev.shaderproof.glsl.builtin.Constraint;
import dev.shaderproof.glsl.check.scope.Body;
import dev.shaderproof.glsl.check.scope.CheckRule;
import dev.shaderproof.glsl.check.scope.QualifierSets;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Stage;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.type.Direction;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a function asks of its arguments beyond their types. */
final class Arguments {
  private final ExpressionContext context;

  Arguments(ExpressionContext context) {
    this.context = context;
  }

  /** Reads, writes and converts the arguments of a call whose types are known to fit. */
  List<Expr> pass(Signature target, List<Expr> given) {
    List<Expr> passed = given;
    for (int i = 0; i < given.size(); i++) {
      Expr argument = given.get(i);
      Direction direction = target.parameterDirection(i);
      if (direction.reads()) {
        context.accesses.read(argument);
      }
      if (direction.writes()) {
        context.accesses.write(argument);
      }
      if (target instanceof Function function && argument.type().containsImage()) {
        checkMemoryKept(argument, function.parameters().get(i));
      }
      Type wanted = target.parameterType(i);
      if (!direction.writes() && argument.type() != wanted) {
        passed = passed == given ? new ArrayList<>(given) : passed;
        passed.set(i, Coercion.convert(argument, wanted));
      }
    }
    return passed;
  }

  private void checkMemoryKept(Expr image, Variable parameter) {
    Variable variable = Accesses.root(image);
    for (QualifierWord word : QualifierSets.MEMORY) {
      if (variable != null
          && word != QualifierWord.RESTRICT
          && variable.has(word)
          && !parameter.has(word)) {
        context
            .report(CheckRule.MEMORY_QUALIFIER_DROPPED, image.span(), variable, word)
            .related(parameter.span(), "the parameter is declared here");
      }
    }
  }

  void checkBuiltIn(BuiltinFunction function, List<Expr> passed, Span span) {
    for (int i = 0; i < passed.size(); i++) {
      Constraint constraint = function.parameter(i).constraint();
      if (constraint != Constraint.NONE) {
        check(function, i, constraint, passed.get(i));
      }
    }
    Body body = context.body;
    if (context.stage() == Stage.TESS_CONTROL
        && body != null
        && function.name().equals("barrier")) {
      if (!body.function.name().equals("main") || body.branches > 0 || body.returnSeen) {
        context.report(CheckRule.MISPLACED_BARRIER, span);
      }
    }
  }

  private void check(BuiltinFunction function, int index, Constraint constraint, Expr argument) {
    if (constraint.needsConstant() && argument.constant() == null) {
      NonConstants.report(
          context, argument, "argument " + (index + 1) + " of '" + function.name() + "'");
      return;
    }
    String wanted =
        switch (constraint) {
          case COMPONENT -> isComponent(argument) ? null : "0, 1, 2 or 3";
          case INTERPOLANT -> interpolant(argument);
          case ATOMIC_MEMORY -> isInMemory(argument) ? null : "a buffer or shared variable";
          case IMAGE_READ -> imageWithout(argument, QualifierWord.WRITEONLY);
          case IMAGE_WRITE -> imageWithout(argument, QualifierWord.READONLY);
          case IMAGE_ATOMIC -> atomicImage(argument);
          default -> null;
        };
    if (wanted != null) {
      context.report(
          CheckRule.INVALID_ARGUMENT, argument.span(), index + 1, function.name(), wanted);
    }
  }

  private static boolean isComponent(Expr argument) {
    return argument.constant() instanceof NumericConstant number
        && number.longAt(0) >= 0
        && number.longAt(0) <= 3;
  }

  private static boolean isInMemory(Expr argument) {
    Variable variable = Accesses.root(argument);
    return variable != null
        && (variable.storage() == Storage.BUFFER || variable.storage() == Storage.SHARED);
  }

  /** What the argument ought to be, or null if it is. The methods below answer alike. */
  private @Nullable String interpolant(Expr argument) {
    Variable variable = Accesses.root(argument);
    if (variable == null || variable.storage() != Storage.IN) {
      return "an input of the shader";
    }
    if (argument instanceof Expr.Field && context.accesses.named(argument) == null) {
      context.require(Feature.INTERPOLATING_FIELDS, argument.span());
    } else if (argument instanceof Expr.Swizzle) {
      context.require(Feature.INTERPOLATING_COMPONENTS, argument.span());
    }
    return null;
  }

  private static @Nullable String imageWithout(Expr argument, QualifierWord word) {
    Variable image = Accesses.root(argument);
    return image != null && image.has(word) ? "an image that is not '" + word + "'" : null;
  }

  private static @Nullable String atomicImage(Expr argument) {
    Variable image = Accesses.root(argument);
    if (image == null) {
      return null;
    }
    if (image.has(QualifierWord.READONLY) || image.has(QualifierWord.WRITEONLY)) {
      return "an image that is neither 'readonly' nor 'writeonly'";
    }
    LayoutId format = image.layout().choice(LayoutId.Group.FORMAT);
    return format == null || format.isSingle32BitFormat()
        ? null
        : "an image of format r32i, r32ui or r32f";
  }
}
