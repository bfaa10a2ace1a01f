package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.type.BinaryOperator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a subclass each operation and loop that can run, operands first. */
abstract class Walker {
  /** A binary operator, or the one in a compound assignment. */
  abstract void operation(BinaryOperator operator, Expr left, Expr right);

  void call(Expr.Call call) {}

  void construct(Expr.Construct construct) {}

  void loop(Stmt.Loop loop) {}

  final void walk(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      visit(evaluate.expression());
    } else if (statement instanceof Stmt.Declare declare) {
      visit(declare.variable().initializer());
    } else if (statement instanceof Stmt.Compound compound) {
      walkAll(compound.statements());
    } else if (statement instanceof Stmt.Return exit) {
      visit(exit.value());
    } else if (statement instanceof Stmt.If branch) {
      for (Trees.Arm arm : Trees.arms(branch)) {
        visit(arm.condition());
        walk(arm.body());
      }
    } else if (statement instanceof Stmt.Switch choice) {
      visit(choice.selector());
      walkAll(choice.body());
    } else if (statement instanceof Stmt.Loop loop) {
      loop(loop);
      walk(loop.initializer());
      visit(Trees.test(loop));
      walk(loop.body());
      visit(loop.step());
    }
  }

  private void walkAll(List<Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      walk(statements.get(i));
    }
  }

  final void visit(@Nullable Expr expression) {
    if (expression == null
        || expression instanceof Expr.Ref
        || expression instanceof Expr.Literal) {
      return;
    }
    if (expression instanceof Expr.Binary last) {
      List<Expr.Binary> chain = Trees.chain(last);
      visit(chain.get(0).left());
      for (Expr.Binary link : chain) {
        if (!Trees.skipsRight(link)) {
          visit(link.right());
          operation(link.operator(), link.left(), link.right());
        }
      }
    } else if (expression instanceof Expr.Assign assign) {
      visit(assign.target());
      visit(assign.value());
      if (assign.operator() != null) {
        operation(assign.operator(), assign.target(), assign.value());
      }
    } else if (expression instanceof Expr.Select select) {
      visit(select.condition());
      visit(Trees.isAlways(false, select.condition()) ? null : select.whenTrue());
      visit(Trees.isAlways(true, select.condition()) ? null : select.whenFalse());
    } else {
      for (Expr operand : Trees.operands(expression)) {
        visit(operand);
      }
      if (expression instanceof Expr.Call call) {
        call(call);
      } else if (expression instanceof Expr.Construct construct) {
        construct(construct);
      }
    }
  }
}
