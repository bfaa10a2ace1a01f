package dev.shaderproof.glsl.walk;

import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Shader;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Walks the typed tree in the order that it runs. A subclass overrides the hooks that it needs; by
 * default each walks the parts of its node. Chains of operators and of {@code else if} may be very
 * long, so the walk recurses only a few levels into an expression.
 */
public abstract class Traversal {
  /** How much of the tree is shown. */
  public enum Reach {
    /** All that is written. */
    ALL,
    /** Not what a constant condition rules out, nor the array of {@code length()}. */
    LIVE
  }

  private static final int MAX_RECURSION = 16;

  private final Reach reach;
  private final Dispatch dispatch = new Dispatch();
  private int depth;

  protected Traversal(Reach reach) {
    this.reach = reach;
  }

  /** Meets an expression before its operands, and says whether to walk them. */
  protected boolean enter(Expr expression) {
    return true;
  }

  /** Meets an expression again before each operand that is walked. */
  protected void beforeOperand(Expr expression, int position) {}

  /** Meets an expression after its operands, if {@link #enter} let them be walked. */
  protected void leave(Expr expression) {}

  /** An expression that a statement or a declaration holds. */
  protected void evaluate(Expr root) {
    descend(root);
  }

  /** Nearly all expressions are shallow, and recursing into those allocates nothing. */
  private void descend(Expr expression) {
    if (depth == MAX_RECURSION) {
      iterate(expression);
    } else if (enter(expression)) {
      depth++;
      if (expression instanceof Expr.Binary binary) {
        operand(expression, 0, binary.left());
        operand(expression, 1, binary.right());
      } else if (expression instanceof Expr.Assign assign) {
        operand(expression, 0, assign.target());
        operand(expression, 1, assign.value());
      } else if (!(expression instanceof Expr.Literal)) {
        List<Expr> operands = Operands.of(expression);
        for (int i = 0, count = operands.size(); i < count; i++) {
          operand(expression, i, operands.get(i));
        }
      }
      depth--;
      leave(expression);
    }
  }

  private void operand(Expr expression, int position, Expr operand) {
    if (reach == Reach.ALL || Trees.evaluates(expression, position)) {
      beforeOperand(expression, position);
      descend(operand);
    }
  }

  private void iterate(Expr root) {
    Frame frame = open(root, null);
    while (frame != null) {
      if (frame.next == frame.operands.size()) {
        leave(frame.expression);
        frame = frame.parent;
        continue;
      }
      int position = frame.next++;
      if (reach == Reach.ALL || Trees.evaluates(frame.expression, position)) {
        beforeOperand(frame.expression, position);
        frame = open(frame.operands.get(position), frame);
      }
    }
  }

  /** Enters an expression, and gives the frame to go on with. Half of all nodes need none. */
  private @Nullable Frame open(Expr expression, @Nullable Frame parent) {
    if (!enter(expression)) {
      return parent;
    }
    List<Expr> operands = Operands.of(expression);
    if (operands.isEmpty()) {
      leave(expression);
      return parent;
    }
    return new Frame(expression, operands, parent);
  }

  /** A global, or a local that comes to life. */
  protected void declare(Variable variable) {
    walk(variable.initializer());
  }

  /** Statements in a row. */
  protected void sequence(List<Stmt> statements) {
    for (int i = 0; i < statements.size(); i++) {
      walk(statements.get(i));
    }
  }

  /** An {@code if} with its {@code else if}s. */
  protected void branch(List<Arm> arms) {
    for (Arm arm : arms) {
      walk(arm.condition());
      walk(arm.body());
    }
  }

  /** A {@code switch}. */
  protected void choice(Stmt.Switch choice) {
    walk(choice.selector());
    sequence(choice.body());
  }

  /** A {@code case} or {@code default}. */
  protected void label(Stmt.Case label) {
    walk(label.value());
  }

  /** A loop of any kind. */
  protected void loop(Stmt.Loop loop) {
    boolean testsFirst = loop.kind() != Stmt.LoopKind.DO_WHILE;
    walk(loop.initializer());
    if (loop.conditionVariable() != null) {
      declare(loop.conditionVariable());
    }
    walk(testsFirst ? loop.condition() : null);
    walk(loop.body());
    walk(testsFirst ? loop.step() : loop.condition());
  }

  /** A {@code return}, {@code break}, {@code continue} or {@code discard}. */
  protected void jump(Stmt jump) {
    walk(jump instanceof Stmt.Return exit ? exit.value() : null);
  }

  /** Walks a shader's globals, and then the bodies of its functions. */
  public final void walk(Shader shader) {
    for (Variable global : shader.globals()) {
      declare(global);
    }
    walkBodies(shader.functions());
  }

  public final void walk(@Nullable Stmt statement) {
    if (statement != null) {
      statement.accept(dispatch);
    }
  }

  public final void walk(@Nullable Expr expression) {
    if (expression != null) {
      evaluate(expression);
    }
  }

  /** Walks the indices along a path such as {@code a[i].b[j]}, and not its variable. */
  protected final void walkIndices(Expr path) {
    List<Expr> indices = Trees.indices(path);
    for (int i = 0; i < indices.size(); i++) {
      walk(indices.get(i));
    }
  }

  public final void walkBodies(List<Function> functions) {
    for (Function function : functions) {
      walk(function.body());
    }
  }

  /** An expression whose operands are being walked. */
  private static final class Frame {
    final Expr expression;
    final List<Expr> operands;
    final @Nullable Frame parent;
    int next;

    Frame(Expr expression, List<Expr> operands, @Nullable Frame parent) {
      this.expression = expression;
      this.operands = operands;
      this.parent = parent;
    }
  }

  /** Hands each statement to its hook. */
  private final class Dispatch implements Stmt.Visitor<Stmt> {
    @Override
    public Stmt visit(Stmt.Compound node) {
      sequence(node.statements());
      return node;
    }

    @Override
    public Stmt visit(Stmt.Declare node) {
      declare(node.variable());
      return node;
    }

    @Override
    public Stmt visit(Stmt.Evaluate node) {
      evaluate(node.expression());
      return node;
    }

    @Override
    public Stmt visit(Stmt.If node) {
      branch(Arm.of(node, reach));
      return node;
    }

    @Override
    public Stmt visit(Stmt.Switch node) {
      choice(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Case node) {
      label(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Loop node) {
      loop(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Return node) {
      jump(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Break node) {
      jump(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Continue node) {
      jump(node);
      return node;
    }

    @Override
    public Stmt visit(Stmt.Discard node) {
      jump(node);
      return node;
    }
  }
}
