package dev.shaderproof.engine.compare;

import dev.shaderproof.api.Answer;
import dev.shaderproof.api.Diagnostic;
import dev.shaderproof.api.Explanation;
import dev.shaderproof.api.ExplanationKind;
import dev.shaderproof.api.Origin;
import dev.shaderproof.engine.request.Defaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says who is right, as far as the checker can tell. */
final class Explanations {
  /** The checker's codes for legal code whose result is up to the driver. */
  private static final Set<String> UNPORTABLE =
      Set.of(
          "uninitialized-read",
          "undefined-operand",
          "missing-return",
          "divergent-derivative",
          "unwritten-varying",
          "negative-remainder",
          "divergent-lookup",
          "long-loop");

  /** Errors up to this are likely to come from rounding. */
  private static final double ROUNDING = 16.0 / 255;

  private final Answer checker;
  private final List<Outcome> outcomes;
  private final List<Explanation> found = new ArrayList<>();

  Explanations(Answer checker, List<Outcome> outcomes) {
    this.checker = checker;
    this.outcomes = outcomes;
  }

  List<Explanation> all() {
    return found;
  }

  /** Holds each driver's verdict against the checker's, whether or not the drivers agree. */
  void ofVerdicts() {
    List<String> accepting = with(Outcome.Verdict.ACCEPTED);
    Diagnostic error = forbidden();
    if (error != null && !accepting.isEmpty()) {
      String verb = accepting.size() == 1 ? " accepts" : " accept";
      String message = " what the specification forbids: " + error.message();
      add(ExplanationKind.ACCEPTS_INVALID, accepting, names(accepting) + verb + message, error);
    }
    for (Outcome outcome : outcomes) {
      if (outcome.verdict() == Outcome.Verdict.FAILED) {
        List<String> driver = List.of(outcome.driver());
        add(ExplanationKind.DRIVER_FAILURE, driver, outcome.describe(), outcome.cause());
      } else if (outcome.verdict() == Outcome.Verdict.REJECTED && error == null) {
        rejection(outcome, /* disputed= */ !accepting.isEmpty());
      }
    }
  }

  private @Nullable Diagnostic forbidden() {
    return checker.errors().stream()
        .filter(error -> error.origin() == Origin.CHECKER)
        .findFirst()
        .orElse(null);
  }

  private void rejection(Outcome outcome, boolean disputed) {
    List<String> driver = List.of(outcome.driver());
    Diagnostic cause = outcome.cause();
    if (!Defaults.isOn(checker.incomplete())) {
      String message = outcome.driver() + " rejects what the checker finds valid";
      String reason = cause == null ? "" : ": " + cause.message();
      add(ExplanationKind.REJECTS_VALID, driver, message + reason, cause);
    } else if (disputed) {
      String doubt =
          "; the checker does not model an extension here, so it cannot say who is right";
      add(ExplanationKind.UNEXPLAINED, driver, outcome.describe() + doubt, cause);
    }
  }

  /** Looks for the cause of results that differ, given the constants that drivers get wrong. */
  void ofResults(List<String> drivers, double largestError, List<Explanation> wrongConstants) {
    int before = found.size();
    found.addAll(wrongConstants);
    for (Diagnostic warning : checker.diagnostics()) {
      if (UNPORTABLE.contains(warning.code())) {
        String place = warning.line() == null ? "" : " on line " + warning.line();
        String message = "the results differ, and the cause may be" + place + ": ";
        add(ExplanationKind.UNDEFINED_BEHAVIOR, drivers, message + warning.message(), warning);
      }
    }
    if (found.size() == before) {
      String message =
          "the results differ, and the checker sees no cause; "
              + (largestError <= ROUNDING
                  ? "they are close, and GLSL leaves precision and filtering partly to the driver, so try a larger tolerance"
                  : "look for an operation that is undefined for the values it gets at run time (a negative operand of %, pow or sqrt, a division by zero), or for a hash that magnifies rounding");
      add(ExplanationKind.UNEXPLAINED, drivers, message, null);
    }
  }

  private List<String> with(Outcome.Verdict verdict) {
    return outcomes.stream()
        .filter(each -> each.verdict() == verdict)
        .map(Outcome::driver)
        .toList();
  }

  /** "a", "a and b", "a, b and c". */
  static String names(List<String> drivers) {
    int last = drivers.size() - 1;
    String others = String.join(", ", drivers.subList(0, last));
    return last == 0 ? drivers.get(0) : others + " and " + drivers.get(last);
  }

  private void add(
      ExplanationKind kind, List<String> drivers, String message, @Nullable Diagnostic cause) {
    found.add(new Explanation(kind, drivers, message, cause));
  }
}
