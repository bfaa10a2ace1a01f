package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.syntax.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's names. One map holds the innermost meaning of each, so depth costs nothing. */
final class Scopes {
  private final Context context;
  private final Map<String, Symbol> innermost = new HashMap<>(64);
  private final List<Symbol> declared = new ArrayList<>(32);
  private int depth;

  Scopes(Context context) {
    this.context = context;
  }

  boolean isGlobal() {
    return depth == 0;
  }

  int depth() {
    return depth;
  }

  void enter() {
    depth++;
  }

  void leave() {
    for (int i = declared.size() - 1; i >= 0 && declared.get(i).depth == depth; i--) {
      Symbol symbol = declared.remove(i);
      if (symbol.hidden == null) {
        innermost.remove(symbol.name);
      } else {
        innermost.put(symbol.name, symbol.hidden);
      }
    }
    context.precisions.leave(depth);
    depth--;
  }

  @Nullable Symbol find(String name) {
    return innermost.get(name);
  }

  @Nullable Symbol findInThisScope(String name) {
    Symbol symbol = innermost.get(name);
    return symbol != null && symbol.depth == depth ? symbol : null;
  }

  /**
   * A new symbol for the caller to fill in. If the scope has the name already, that is reported,
   * and the new meaning replaces the old, since later code most likely means the new one.
   */
  Symbol declare(Name name) {
    checkSpelling(name);
    Symbol earlier = findInThisScope(name.text());
    if (earlier != null && !earlier.isFaulty()) {
      context
          .report(CheckRule.REDECLARATION, name.span(), name, earlier.kind())
          .related(earlier.span, "first declared here");
    }
    return add(name);
  }

  void declareVariable(Name name, Variable variable) {
    Symbol earlier = findInThisScope(name.text());
    boolean besideFunction =
        earlier != null
            && earlier.overloads != null
            && earlier.variable == null
            && context.allows(Feature.SEPARATE_FUNCTION_NAMES);
    (earlier != null && besideFunction ? earlier : declare(name)).variable = variable;
  }

  /** Silences a name that a faulty declaration may have declared. */
  void declareFaulty(Name name) {
    if (find(name.text()) == null) {
      add(name);
    }
  }

  private Symbol add(Name name) {
    Symbol symbol = new Symbol(name.text(), depth, name.span(), innermost.get(name.text()));
    innermost.put(symbol.name, symbol);
    declared.add(symbol);
    return symbol;
  }

  /** Reports a declared name that belongs to the implementation. */
  void checkSpelling(Name name) {
    if (name.text().startsWith("gl_")) {
      context.report(CheckRule.RESERVED_PREFIX, name.span(), name);
    } else if (name.text().contains("__")) {
      context.report(CheckRule.DOUBLE_UNDERSCORE, name.span(), name);
    }
  }

  /** The visible symbols in order of declaration, for suggestions. */
  List<Symbol> visible() {
    List<Symbol> visible = new ArrayList<>();
    for (Symbol symbol : declared) {
      if (innermost.get(symbol.name) == symbol) {
        visible.add(symbol);
      }
    }
    return visible;
  }
}
