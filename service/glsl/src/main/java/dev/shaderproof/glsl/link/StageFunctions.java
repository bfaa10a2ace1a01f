package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the calls of one stage to their definitions, in whichever shader those are. */
final class StageFunctions {
  private final LinkedStage stage;
  private final Diagnostics diagnostics;
  private final Map<Function, Function> definitions = new HashMap<>();

  private StageFunctions(LinkedStage stage, Diagnostics diagnostics) {
    this.stage = stage;
    this.diagnostics = diagnostics;
  }

  /** Returns the functions that can run: those reached from {@code main} or as subroutines. */
  static List<Function> link(LinkedStage stage, Diagnostics diagnostics) {
    return new StageFunctions(stage, diagnostics).link();
  }

  private List<Function> link() {
    List<Function> all = new ArrayList<>();
    for (Shader unit : stage.units) {
      all.addAll(unit.functions());
    }
    if (stage.units.size() > 1) {
      resolve(all);
      Recursion.check(all, definitions, diagnostics);
    }
    List<Function> reached = new ArrayList<>();
    boolean hasMain = false;
    for (Function function : all) {
      boolean main = function.name().equals("main");
      if (function.body() != null && (main || !function.subroutineTypes().isEmpty())) {
        reached.add(function);
        hasMain |= main;
      }
    }
    if (!hasMain) {
      diagnostics
          .report(LinkRule.MISSING_MAIN, Span.NONE, stage.stage.title())
          .hint("define 'void main()', or turn linking off to check a part of a stage");
    }
    follow(reached);
    return reached;
  }

  private void resolve(List<Function> all) {
    Map<String, Function> defined = new HashMap<>();
    for (Function function : all) {
      Function earlier =
          function.body() == null ? null : defined.putIfAbsent(key(function), function);
      if (earlier != null) {
        conflict(function, earlier, "is also defined");
      }
    }
    for (Function function : all) {
      Function definition = function.body() == null ? defined.get(key(function)) : null;
      if (definition != null) {
        definitions.put(function, definition);
        if (!function.returnType().toString().equals(definition.returnType().toString())) {
          conflict(function, definition, "returns '" + definition.returnType() + "'");
        }
      }
    }
  }

  /** Structs of different shaders are different types, so they go by their names. */
  private static String key(Function function) {
    StringBuilder key = new StringBuilder(function.name());
    for (Variable parameter : function.parameters()) {
      key.append(' ').append(parameter.type());
    }
    return key.toString();
  }

  private void conflict(Function function, Function other, String how) {
    diagnostics
        .report(LinkRule.FUNCTION_CONFLICT, function.span(), function.prototype(), how)
        .related(other.span(), "defined here");
  }

  private void follow(List<Function> reached) {
    Set<Function> seen = new HashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (Map.Entry<Function, Span> call : reached.get(i).calls().entrySet()) {
        Function callee = definitions.getOrDefault(call.getKey(), call.getKey());
        if (!seen.add(callee)) {
          continue;
        }
        if (callee.body() != null) {
          reached.add(callee);
        } else {
          diagnostics
              .report(
                  LinkRule.UNDEFINED_FUNCTION,
                  call.getValue(),
                  callee.prototype(),
                  stage.stage.title())
              .related(callee.span(), "declared here");
        }
      }
    }
  }
}
