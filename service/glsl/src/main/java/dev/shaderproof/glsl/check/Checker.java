package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.builtin.ResourceLimits;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Expression;
import dev.shaderproof.glsl.syntax.TranslationUnit;

/** Checks one parsed shader against the rules of its language. */
public final class Checker {
  private Checker() {}

  /**
   * Reports all that is wrong with a compilation unit, and returns its typed tree.
   *
   * @param language as it stands at the top of the shader
   */
  public static Shader check(
      TranslationUnit unit, Language language, ResourceLimits resources, Diagnostics diagnostics) {
    Context context = new Context(unit, language, resources, diagnostics);

    declareAll(context, unit);
    UnitRules.check(context, unit);

    return new Shader(
        context.language(),
        context.globals,
        context.builtIns.variables(),
        context.blocks,
        context.functions.all(),
        context.stageLayouts.input(),
        context.stageLayouts.output(),
        context.outputLayouts.strides(),
        unit.invariantAll() != null);
  }

  /** Checks an expression that follows some declarations, and reports it unless it is constant. */
  public static Expr evaluate(
      TranslationUnit declarations,
      Expression expression,
      Language language,
      ResourceLimits resources,
      Diagnostics diagnostics) {
    Context context = new Context(declarations, language, resources, diagnostics);

    declareAll(context, declarations);
    Expr value = context.expressions.value(expression);
    if (value.constant() == null && !value.type().containsError()) {
      NonConstants.report(context, value, "the expression");
    }
    return value;
  }

  private static void declareAll(Context context, TranslationUnit unit) {
    for (Declaration declaration = unit.next(); declaration != null; declaration = unit.next()) {
      context.declarations.check(declaration);
    }
  }
}
