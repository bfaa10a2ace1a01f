package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.builtin.ResourceLimits;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Stage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Runs the analyses of this package. Each takes time in proportion to the shader's size. */
public final class Linter {
  private Linter() {}

  /**
   * Reports the warnings for a shader that has no errors.
   *
   * @param notes whether to add guesses at why drivers may differ, too unsure to be warnings
   */
  public static void run(
      Shader shader, ResourceLimits limits, Diagnostics diagnostics, boolean notes) {
    UndefinedOperands operands = new UndefinedOperands(limits, diagnostics);
    List<Walker> walkers =
        notes ? List.of(operands, new PortabilityNotes(diagnostics)) : List.of(operands);
    for (Walker walker : walkers) {
      for (Variable global : shader.globals()) {
        walker.visit(global.initializer());
      }
      for (Function function : shader.functions()) {
        walker.walk(function.body());
      }
    }
    UninitializedReads reads = new UninitializedReads(diagnostics);
    List<Function> functions = calleesFirst(shader);
    for (Function function : functions) {
      Stmt body = function.body();
      if (body == null) {
        continue;
      }

      reads.check(function, body);
      if (!function.returnType().isVoid() && Completion.canComplete(body)) {
        diagnostics
            .report(LintRule.MISSING_RETURN, function.span(), function.name())
            .hint("the caller then gets an undefined value; end every path with 'return'");
      }
    }
    if (shader.stage() == Stage.FRAGMENT && operands.sawDerivative()) {
      new DivergentDerivatives(diagnostics, notes).check(functions);
    }
  }

  /** Warns of the parts of a lone constant expression whose value is undefined. */
  public static void checkExpression(
      Expr expression, ResourceLimits limits, Diagnostics diagnostics) {
    new UndefinedOperands(limits, diagnostics).visit(expression);
  }

  /** Warns if a stage reads an input whose matching output, one stage before, is never written. */
  public static void checkVarying(Variable output, Variable input, Diagnostics diagnostics) {
    if (input.isRead() && !output.isWritten()) {
      diagnostics
          .report(LintRule.UNWRITTEN_VARYING, input.firstRead(), input.name())
          .hint("its value is undefined: some drivers give zero, others whatever was there")
          .related(output.span(), "declared here as an output");
    }
  }

  /** The functions, each after those it calls, so that what is known of them can be used. */
  private static List<Function> calleesFirst(Shader shader) {
    if (shader.functions().size() < 2) {
      return shader.functions();
    }
    List<Function> order = new ArrayList<>();
    Set<Function> seen = new HashSet<>();
    Deque<Function> path = new ArrayDeque<>();
    Deque<Iterator<Function>> callees = new ArrayDeque<>();
    callees.push(shader.functions().iterator());
    while (!path.isEmpty() || callees.element().hasNext()) {
      if (callees.element().hasNext()) {
        Function next = callees.element().next();
        if (seen.add(next)) {
          path.push(next);
          callees.push(next.calls().keySet().iterator());
        }
      } else {
        callees.pop();
        order.add(path.pop());
      }
    }
    return order;
  }
}
