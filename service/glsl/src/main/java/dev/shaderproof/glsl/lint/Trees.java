package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.BinaryOperator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Views of the typed tree that the analyses share. */
final class Trees {
  private Trees() {}

  /** Whether a condition is the constant given. */
  static boolean isAlways(boolean value, @Nullable Expr condition) {
    return condition != null
        && condition.constant() instanceof NumericConstant constant
        && constant.booleanAt(0) == value;
  }

  /** Whether a loop ends only by a jump. */
  static boolean isEndless(Stmt.Loop loop) {
    return loop.condition() == null || isAlways(true, loop.condition());
  }

  /** One way through an {@code if}; the final {@code else}, written or not, has no condition. */
  record Arm(@Nullable Expr condition, @Nullable Stmt body) {}

  /**
   * The arms of an {@code if} and its {@code else if}s, without those that constants rule out. A
   * chain may be too long to recurse along.
   */
  static List<Arm> arms(Stmt.If first) {
    List<Arm> arms = new ArrayList<>(2);
    Stmt rest = first;
    while (rest instanceof Stmt.If branch) {
      if (isAlways(true, branch.condition())) {
        rest = branch.then();
        break;
      }
      if (!isAlways(false, branch.condition())) {
        arms.add(new Arm(branch.condition(), branch.then()));
      }
      rest = branch.otherwise();
    }
    arms.add(new Arm(null, rest));
    return arms;
  }

  /** The operators of {@code a + b - c} in the order they apply, for the same reason. */
  static List<Expr.Binary> chain(Expr.Binary last) {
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
  static boolean shortCircuits(Expr.Binary binary) {
    return binary.operator() == BinaryOperator.AND || binary.operator() == BinaryOperator.OR;
  }

  /** Whether a constant left side keeps the right side from ever running. */
  static boolean skipsRight(Expr.Binary binary) {
    return shortCircuits(binary) && isAlways(binary.operator() == BinaryOperator.OR, binary.left());
  }

  /** What an index, field or swizzle selects from; null for any other expression. */
  static @Nullable Expr base(Expr expression) {
    if (expression instanceof Expr.Swizzle swizzle) {
      return swizzle.base();
    }
    if (expression instanceof Expr.Index index) {
      return index.base();
    }
    return expression instanceof Expr.Field field ? field.base() : null;
  }

  /** What is left of an expression without its indices, fields and swizzles. */
  static Expr root(Expr expression) {
    Expr root = expression;
    for (Expr base = base(root); base != null; base = base(root)) {
      root = base;
    }
    return root;
  }

  /** What a loop evaluates before each round, if anything. */
  static @Nullable Expr test(Stmt.Loop loop) {
    Variable declared = loop.conditionVariable();
    return declared != null ? declared.initializer() : loop.condition();
  }

  /** The indices along a path such as {@code a[i].b[j]}. */
  static List<Expr> indices(Expr path) {
    List<Expr> indices = List.of();
    for (Expr step = path; step != null; step = base(step)) {
      if (step instanceof Expr.Index index) {
        indices = indices.isEmpty() ? new ArrayList<>(2) : indices;
        indices.add(index.index());
      }
    }
    return indices;
  }

  /** The operands of an expression that is no binary operator, assignment or {@code ?:}. */
  static List<Expr> operands(Expr expression) {
    if (expression instanceof Expr.Call call) {
      return call.arguments();
    } else if (expression instanceof Expr.Construct construct) {
      return construct.arguments();
    } else if (expression instanceof Expr.Convert convert) {
      return List.of(convert.operand());
    } else if (expression instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expression instanceof Expr.Sequence sequence) {
      return sequence.operands();
    } else if (expression instanceof Expr.SubroutineCall call) {
      return call.arguments();
    } else if (base(expression) == null) {
      return List.of();
    }
    List<Expr> indices = indices(expression);
    if (indices.isEmpty()) {
      return List.of(root(expression));
    }
    List<Expr> operands = new ArrayList<>(indices);
    operands.add(0, root(expression));
    return operands;
  }
}
