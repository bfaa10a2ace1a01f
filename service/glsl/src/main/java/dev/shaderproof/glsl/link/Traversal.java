package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a subclass every expression that a shader holds, whether it can ever run or not. */
public abstract class Traversal {
  /** Called for each expression, before its operands. */
  protected abstract void visit(Expr expression);

  /** Walks the parts of an {@code if}. */
  protected void branch(Stmt.If branch) {
    walk(branch.condition());
    walk(branch.then());
    walk(branch.otherwise());
  }

  /** Walks the parts of a loop. */
  protected void loop(Stmt.Loop loop) {
    walk(loop.initializer());
    Variable tested = loop.conditionVariable();
    walk(tested == null ? null : tested.initializer());
    walk(loop.condition());
    walk(loop.step());
    walk(loop.body());
  }

  /** Called for each variable that a statement declares. */
  protected void declare(Variable variable) {}

  /** Walks the initializers of a shader's globals, and its functions. */
  public final void walk(Shader shader) {
    for (Variable global : shader.globals()) {
      walk(global.initializer());
    }
    for (Function function : shader.functions()) {
      walk(function.body());
    }
  }

  public final void walk(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      walk(evaluate.expression());
    } else if (statement instanceof Stmt.Declare declaration) {
      declare(declaration.variable());
      walk(declaration.variable().initializer());
    } else if (statement instanceof Stmt.Compound compound) {
      walkStatements(compound.statements());
    } else if (statement instanceof Stmt.If branch) {
      branch(branch);
    } else if (statement instanceof Stmt.Switch choice) {
      walk(choice.selector());
      walkStatements(choice.body());
    } else if (statement instanceof Stmt.Loop repeated) {
      loop(repeated);
    } else if (statement instanceof Stmt.Return exit) {
      walk(exit.value());
    }
  }

  public final void walk(@Nullable Expr expression) {
    if (expression != null) {
      visit(expression);
      for (Expr operand : operands(expression)) {
        walk(operand);
      }
    }
  }

  private void walkStatements(List<Stmt> statements) {
    for (Stmt statement : statements) {
      walk(statement);
    }
  }

  /** The expressions directly within one. */
  public static List<Expr> operands(Expr expression) {
    if (expression instanceof Expr.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (expression instanceof Expr.Assign assign) {
      return List.of(assign.target(), assign.value());
    } else if (expression instanceof Expr.Call call) {
      return call.arguments();
    } else if (expression instanceof Expr.Construct construct) {
      return construct.arguments();
    } else if (expression instanceof Expr.Swizzle swizzle) {
      return List.of(swizzle.base());
    } else if (expression instanceof Expr.Index index) {
      return List.of(index.base(), index.index());
    } else if (expression instanceof Expr.Field field) {
      return List.of(field.base());
    } else if (expression instanceof Expr.Unary unary) {
      return List.of(unary.operand());
    } else if (expression instanceof Expr.Convert convert) {
      return List.of(convert.operand());
    } else if (expression instanceof Expr.Select select) {
      return List.of(select.condition(), select.whenTrue(), select.whenFalse());
    } else if (expression instanceof Expr.Sequence sequence) {
      return sequence.operands();
    } else if (expression instanceof Expr.Length length) {
      return List.of(length.base());
    } else if (expression instanceof Expr.SubroutineCall call) {
      List<Expr> all = new ArrayList<>(call.arguments());
      all.add(call.uniform());
      return all;
    }
    return List.of();
  }
}
