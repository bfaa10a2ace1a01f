package dev.shaderproof.glsl.walk;

import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.BinaryOperator;
import dev.shaderproof.glsl.type.Signature;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Views of the typed tree that the analyses share. */
public final class Trees {
  private Trees() {}

  /** Whether a condition is the constant given. */
  public static boolean isAlways(boolean value, @Nullable Expr condition) {
    return condition != null
        && condition.constant() instanceof NumericConstant constant
        && constant.booleanAt(0) == value;
  }

  /** Whether a loop ends only by a jump. */
  public static boolean isEndless(Stmt.Loop loop) {
    return loop.condition() == null || isAlways(true, loop.condition());
  }

  /**
   * The operators of {@code a + b - c} in the order they apply, which may be too many to recurse
   * along.
   */
  public static List<Expr.Binary> chain(Expr.Binary last) {
    if (!(last.left() instanceof Expr.Binary)) {
      return List.of(last);
    }
    List<Expr.Binary> links = new ArrayList<>();
    for (Expr link = last; link instanceof Expr.Binary binary; link = binary.left()) {
      links.add(binary);
    }
    Collections.reverse(links);
    return links;
  }

  /** Whether the left side decides if the right side runs. */
  public static boolean shortCircuits(Expr.Binary binary) {
    return binary.operator() == BinaryOperator.AND || binary.operator() == BinaryOperator.OR;
  }

  /** Whether a constant left side keeps the right side from ever running. */
  public static boolean skipsRight(Expr.Binary binary) {
    return shortCircuits(binary) && isAlways(binary.operator() == BinaryOperator.OR, binary.left());
  }

  /** What an index, field or swizzle selects from; null for any other expression. */
  public static @Nullable Expr base(Expr expression) {
    if (expression instanceof Expr.Swizzle swizzle) {
      return swizzle.base();
    }
    if (expression instanceof Expr.Index index) {
      return index.base();
    }
    return expression instanceof Expr.Field field ? field.base() : null;
  }

  /** What is left of an expression without its indices, fields and swizzles. */
  public static Expr root(Expr expression) {
    Expr root = expression;
    for (Expr base = base(root); base != null; base = base(root)) {
      root = base;
    }
    return root;
  }

  /** What a loop evaluates before each round, if anything. */
  public static @Nullable Expr test(Stmt.Loop loop) {
    Variable declared = loop.conditionVariable();
    return declared != null ? declared.initializer() : loop.condition();
  }

  /** The indices along a path such as {@code a[i].b[j]}. */
  public static List<Expr> indices(Expr path) {
    List<Expr> indices = List.of();
    for (Expr step = path; step != null; step = base(step)) {
      if (step instanceof Expr.Index index) {
        indices = indices.isEmpty() ? new ArrayList<>(2) : indices;
        indices.add(index.index());
      }
    }
    return indices;
  }

  /** Whether an operand can ever be evaluated, by its position among {@link Operands#of}. */
  public static boolean evaluates(Expr expression, int position) {
    if (expression instanceof Expr.Binary binary) {
      return position == 0 || !skipsRight(binary);
    } else if (expression instanceof Expr.Select select) {
      return position == 0 || !isAlways(position == 2, select.condition());
    }
    return !(expression instanceof Expr.Length);
  }

  /** Whether the first operand decides if the others are evaluated. */
  public static boolean isConditional(Expr expression) {
    return expression instanceof Expr.Select
        || (expression instanceof Expr.Binary binary && shortCircuits(binary));
  }

  /** The operands that an assignment, an increment or a call writes to. */
  public static List<Expr> written(Expr expression) {
    if (expression instanceof Expr.Assign assign) {
      return List.of(assign.target());
    } else if (expression instanceof Expr.Unary unary) {
      return unary.operator().writes() ? List.of(unary.operand()) : List.of();
    } else if (expression instanceof Expr.SubroutineCall call) {
      return written(call.target(), call.arguments());
    }
    return expression instanceof Expr.Call call
        ? written(call.target(), call.arguments())
        : List.of();
  }

  private static List<Expr> written(Signature target, List<Expr> arguments) {
    List<Expr> written = List.of();
    for (int i = 0; i < arguments.size(); i++) {
      if (target.parameterDirection(i).writes()) {
        written = written.isEmpty() ? new ArrayList<>(2) : written;
        written.add(arguments.get(i));
      }
    }
    return written;
  }

  /** The variable that a path such as {@code a[i].b} is a part of; null for other expressions. */
  public static @Nullable Variable variableOf(Expr path) {
    return root(path) instanceof Expr.Ref ref ? ref.variable() : null;
  }

  /** A shader's functions, each after those it calls. */
  public static List<Function> calleesFirst(Shader shader) {
    return calleesFirst(shader.functions());
  }

  /**
   * Some functions and all that they call, each after those it calls, so that what is known of them
   * can be used.
   */
  public static List<Function> calleesFirst(List<Function> roots) {
    if (roots.size() == 1 && roots.get(0).calls().isEmpty()) {
      return roots;
    }
    List<Function> order = new ArrayList<>();
    Set<Function> seen = new HashSet<>();
    Deque<Function> path = new ArrayDeque<>();
    Deque<Iterator<Function>> callees = new ArrayDeque<>();
    callees.push(roots.iterator());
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
