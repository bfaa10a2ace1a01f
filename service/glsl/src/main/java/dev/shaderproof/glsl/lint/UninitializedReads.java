package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.builtin.BuiltinFunction;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Storage;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.lint.Assignments.Slot;
import dev.shaderproof.glsl.type.Direction;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.walk.Arm;
import dev.shaderproof.glsl.walk.Traversal;
import dev.shaderproof.glsl.walk.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds reads of locals and {@code out} parameters that have no value yet, in one walk of each
 * function.
 *
 * <p>It reports a read that no write reaches, and one that a single {@code if} leaves without a
 * value, unless another condition stands before the read: that one may well repeat the first.
 */
final class UninitializedReads extends Traversal {
  private record Read(Slot slot, long components, Expr path) {}

  private final Diagnostics diagnostics;

  /** The {@code inout} parameters whose function reads what the caller passed. */
  private final Set<Variable> consumed = new HashSet<>();

  private Map<Variable, Slot> slots = new HashMap<>();
  private final Assignments assignments = new Assignments();

  /** Reads in a loop that a write further down might serve, from an earlier round. */
  private final List<Read> pending = new ArrayList<>();

  /** The guards to go back to after each open {@code ?:}, {@code &&} and {@code ||}. */
  private final List<Integer> outerGuards = new ArrayList<>();

  private List<Stmt> outermost = List.of();
  private boolean reachable;
  private int clock;
  private int loopDepth;

  /**
   * When the innermost condition around this point, the innermost loop, and the last jump began.
   */
  private int guard;

  private int loopStart;
  private int lastJump;

  UninitializedReads(Diagnostics diagnostics) {
    super(Reach.LIVE);
    this.diagnostics = diagnostics;
  }

  void check(Function function, Stmt.Compound body) {
    outermost = body.statements();
    // An empty map spares the walk of expressions, and clearing a large one would take long.
    slots = slots.isEmpty() ? slots : new HashMap<>();
    for (Variable parameter : function.parameters()) {
      if (parameter.direction().writes()) {
        slots.put(parameter, new Slot(parameter, 0));
      }
    }
    reachable = true;
    walk(body);
  }

  @Override
  protected void sequence(List<Stmt> statements) {
    for (int i = 0; reachable && i < statements.size(); i++) {
      walk(statements.get(i));
      if (statements == outermost) {
        assignments.settle();
      }
    }
  }

  @Override
  protected void declare(Variable variable) {
    if (variable.initializer() == null) {
      slots.put(variable, new Slot(variable, loopDepth));
    }
    super.declare(variable);
  }

  @Override
  protected void jump(Stmt jump) {
    super.jump(jump);
    reachable = false;
    lastJump = ++clock;
  }

  @Override
  protected void branch(List<Arm> arms) {
    int outerGuard = guard;
    Assignments.Join join = assignments.new Join();
    for (Arm arm : arms) {
      walk(arm.condition());
      guard = arms.size() > 1 ? ++clock : guard;
      int mark = assignments.mark();
      walk(arm.body());
      if (reachable) {
        join.addArm(mark);
      }
      assignments.rewind(mark);
      reachable = true;
    }
    boolean openChain = arms.size() > 2 && arms.get(arms.size() - 1).body() == null;
    join.finish(openChain, loopDepth, ++clock);
    reachable = join.isReached();
    guard = outerGuard;
  }

  @Override
  protected void loop(Stmt.Loop loop) {
    walk(loop.initializer());
    int outerGuard = guard;
    int outerStart = loopStart;
    int writeMark = assignments.writeMark();
    boolean testsFirst = loop.kind() != Stmt.LoopKind.DO_WHILE;
    loopDepth++;
    guard = ++clock;
    loopStart = guard;
    walk(testsFirst ? Trees.test(loop) : null);
    walk(loop.body());
    reachable = true;
    assignments.assumeWritesSince(writeMark);
    walk(testsFirst ? loop.step() : loop.condition());
    guard = outerGuard;
    loopStart = outerStart;
    if (--loopDepth == 0) {
      for (Read read : pending) {
        if ((read.components() & read.slot().assigned) == 0) {
          report(read, "is");
        }
      }
      pending.clear();
    }
  }

  @Override
  protected void choice(Stmt.Switch choice) {
    walk(choice.selector());
    int outerGuard = guard;
    int mark = assignments.mark();
    int writeMark = assignments.writeMark();
    guard = ++clock;
    for (Stmt statement : choice.body()) {
      if (statement instanceof Stmt.Case && !reachable) {
        assignments.rewind(mark);
        reachable = true;
      }
      walk(reachable ? statement : null);
    }
    reachable = true;
    assignments.assumeWritesSince(writeMark);
    guard = outerGuard;
  }

  @Override
  protected void evaluate(Expr root) {
    // Most functions initialize all they declare, and so have nothing to follow.
    if (!slots.isEmpty()) {
      super.evaluate(root);
    }
  }

  @Override
  protected boolean enter(Expr expression) {
    if (expression.constant() != null) {
      return false;
    } else if (Trees.root(expression) instanceof Expr.Ref) {
      walkIndices(expression);
      read(expression, true);
    } else if (Trees.base(expression) != null) {
      walk(Trees.root(expression));
      walkIndices(expression);
    } else if (expression instanceof Expr.Assign assign) {
      visitAssignment(assign.target(), assign.operator() != null, assign.value());
    } else if (expression instanceof Expr.Unary unary && unary.operator().writes()) {
      visitAssignment(unary.operand(), true, null);
    } else if (expression instanceof Expr.Call call) {
      visitCall(call.target(), call.arguments());
    } else if (expression instanceof Expr.SubroutineCall call) {
      visitCall(call.target(), call.arguments());
    } else {
      if (Trees.isConditional(expression)) {
        outerGuards.add(guard);
      }
      return true;
    }
    return false;
  }

  @Override
  protected void beforeOperand(Expr expression, int position) {
    if (position > 0 && Trees.isConditional(expression)) {
      guard = ++clock;
    }
  }

  @Override
  protected void leave(Expr expression) {
    if (Trees.isConditional(expression)) {
      guard = outerGuards.remove(outerGuards.size() - 1);
    }
  }

  private void visitAssignment(Expr target, boolean readsTarget, @Nullable Expr value) {
    int start = ++clock;
    walkIndices(target);
    if (readsTarget) {
      read(target, true);
    }
    walk(value);
    write(target, start);
  }

  private void visitCall(Signature target, List<Expr> arguments) {
    Function callee = target instanceof Function user && user.body() != null ? user : null;
    for (int i = 0; i < arguments.size(); i++) {
      Expr argument = arguments.get(i);
      if (target instanceof BuiltinFunction && !target.parameterDirection(i).writes()) {
        walk(argument);
      } else if (Trees.root(argument) instanceof Expr.Ref) {
        walkIndices(argument);
        Variable parameter = callee == null ? null : callee.parameters().get(i);
        if (parameter != null
            && (parameter.direction().writes()
                ? consumed.contains(parameter)
                : parameter.isRead())) {
          read(argument, false);
        }
      } else {
        walk(argument);
      }
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (target.parameterDirection(i).writes()
          && (callee == null || callee.parameters().get(i).isWritten())) {
        write(arguments.get(i), ++clock);
      }
    }
  }

  private @Nullable Slot slot(Expr path) {
    return Trees.root(path) instanceof Expr.Ref ref ? slots.get(ref.variable()) : null;
  }

  private void write(Expr path, int start) {
    Slot slot = slot(path);
    if (slot != null) {
      long components = Selection.of(path).components();
      if (slot.readAt < start || slot.readGuard != guard) {
        slot.assigned |= components;
      }
      assignments.write(slot, components);
    }
  }

  /**
   * Judges a read.
   *
   * @param used false where the value is only handed to a function, which may use just a part
   */
  private void read(Expr path, boolean used) {
    Slot slot = slot(path);
    if (slot == null || slot.reported || (slot.unset | slot.skipped) == 0) {
      return;
    }
    Selection selection = Selection.of(path);
    long components = selection.components();
    // Copying a struct or an array that is partly filled in is harmless, and common.
    boolean needsAll = used && selection.exact() && path.type() instanceof NumericType;
    long unset = components & slot.unset;
    int latestGuard = Math.max(guard, lastJump);
    if (needsAll ? unset != 0 : unset == components) {
      slot.readAt = clock;
      slot.readGuard = guard;
      Read read = new Read(slot, unset, path);
      int loops = loopDepth - slot.loopDepth;
      if (loops == 0 || (loops == 1 && latestGuard == loopStart)) {
        report(read, "is");
      } else {
        pending.add(read);
      }
    } else if (needsAll && (components & slot.skipped) != 0 && latestGuard < slot.skippedAt) {
      report(new Read(slot, components & slot.skipped, path), "may be");
    }
  }

  private void report(Read read, String verb) {
    Variable variable = read.slot().variable;
    boolean parameter = variable.storage() == Storage.PARAMETER;
    if (parameter && variable.direction() == Direction.INOUT) {
      consumed.add(variable);
    } else if (!read.slot().reported) {
      read.slot().reported = true;
      String hint =
          parameter
              ? "an 'out' parameter does not get the caller's value; 'inout' does"
              : "some drivers start it at zero and others do not; give it a value where it is"
                  + " declared";
      diagnostics
          .report(
              LintRule.UNINITIALIZED_READ,
              read.path().span(),
              Selection.spell(variable, read.components()),
              verb)
          .hint(hint)
          .related(variable.span(), "declared here");
    }
  }
}
