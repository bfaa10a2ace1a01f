package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds cycles of calls, without recursing itself: a chain of calls may be very long. */
public final class Recursion {
  private static final int MAX_NAMES_SHOWN = 8;

  private Recursion() {}

  /** Reports recursion among the functions of one shader. */
  public static void checkUnit(Shader shader, Diagnostics diagnostics) {
    for (Function function : shader.functions()) {
      if (!function.calls().isEmpty()) {
        check(shader.functions(), Map.of(), Map.of(), diagnostics);
        return;
      }
    }
  }

  /**
   * Reports each function that a cycle comes back to.
   *
   * @param definitions what prototypes stand for
   * @param widened the calls of functions that make more than they name
   */
  static void check(
      List<Function> functions,
      Map<Function, Function> definitions,
      Map<Function, Map<Function, Span>> widened,
      Diagnostics diagnostics) {
    Set<Function> seen = new HashSet<>();
    Map<Function, Integer> positions = new HashMap<>();
    List<Function> path = new ArrayList<>();
    List<Iterator<Map.Entry<Function, Span>>> callsLeft = new ArrayList<>();
    for (Function root : functions) {
      Function next = seen.add(root) ? root : null;
      while (next != null || !path.isEmpty()) {
        if (next != null) {
          positions.put(next, path.size());
          path.add(next);
          callsLeft.add(widened.getOrDefault(next, next.calls()).entrySet().iterator());
          next = null;
        }
        int top = path.size() - 1;
        if (!callsLeft.get(top).hasNext()) {
          positions.remove(path.remove(top));
          callsLeft.remove(top);
          continue;
        }
        Map.Entry<Function, Span> call = callsLeft.get(top).next();
        Function callee = definitions.getOrDefault(call.getKey(), call.getKey());
        Integer start = positions.remove(callee);
        if (start != null) {
          diagnostics
              .report(LinkRule.RECURSION, call.getValue(), describe(path.subList(start, top + 1)))
              .related(callee.span(), "defined here")
              .hint("rewrite it as a loop");
        } else if (seen.add(callee)) {
          next = callee;
        }
      }
    }
  }

  private static String describe(List<Function> cycle) {
    String first = "'" + cycle.get(0).name() + "'";
    StringBuilder text = new StringBuilder(first);
    for (Function function : cycle.subList(1, Math.min(cycle.size(), MAX_NAMES_SHOWN))) {
      text.append(" calls '").append(function.name()).append("', which");
    }
    text.append(cycle.size() > MAX_NAMES_SHOWN ? " in the end calls " : " calls ");
    return text.append(cycle.size() == 1 ? "itself" : first).toString();
  }
}
