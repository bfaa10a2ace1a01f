package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.builtin.Builtins;
import dev.shaderproof.glsl.diagnostic.Finding;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.type.Overloads;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.type.Type;
import java.util.ArrayList;
import java.util.List;

/** Says why no one overload fits a call, and which come nearest. */
final class FailedCalls {
  private static final int MAX_LISTED = 4;

  private FailedCalls() {}

  static void report(
      Context context,
      Name name,
      List<? extends Signature> candidates,
      List<? extends Signature> ambiguous,
      List<Expr> given,
      List<Type> types) {
    for (Signature candidate : candidates) {
      if (Functions.hasFaultyParameter(candidate)) {
        return;
      }
    }
    String call = name + "(" + Phrases.list(types) + ")";
    if (!ambiguous.isEmpty()) {
      Finding finding = context.report(CheckRule.AMBIGUOUS_CALL, name.span(), call);
      finding.hint("it could mean " + list(finding, ambiguous, " or "));
      return;
    }
    String unavailable = Builtins.whyUnavailable(name.text(), types, context.language());
    if (unavailable != null) {
      UnknownNames.reportUnavailableBuiltIn(context, name.span(), call, unavailable);
      return;
    }
    Finding finding = context.report(CheckRule.NO_MATCHING_OVERLOAD, name.span(), call);
    List<? extends Signature> nearest = Overloads.nearest(candidates, types);
    String lead = candidates.size() == 1 ? "it is declared as " : "the nearest are ";
    finding.hint(lead + list(finding, nearest, "; ") + advice(context, nearest.get(0), given));
  }

  private static String list(
      Finding finding, List<? extends Signature> functions, String separator) {
    List<String> prototypes = new ArrayList<>();
    for (Signature function : functions.subList(0, Math.min(MAX_LISTED, functions.size()))) {
      prototypes.add(function.prototype());
      if (function instanceof Function own) {
        finding.related(own.span(), "'" + own + "' is declared here");
      }
    }
    return String.join(separator, prototypes);
  }

  /** How to mend the call, if a single argument keeps it from the nearest overload. */
  private static String advice(Context context, Signature nearest, List<Expr> given) {
    if (nearest.parameterCount() != given.size()) {
      return "";
    }
    String advice = null;
    int wrong = 0;
    for (int i = 0; i < given.size(); i++) {
      Type wanted = nearest.parameterType(i);
      if (!context.conversions().allows(given.get(i).type(), wanted)) {
        wrong++;
        String hint =
            nearest.parameterDirection(i).writes()
                ? null
                : Coercion.hint(context, given.get(i), wanted);
        advice = hint == null ? null : ". For argument " + (i + 1) + ", " + hint;
      }
    }
    return wrong == 1 && advice != null ? advice : "";
  }
}
