package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.builtin.BuiltinFunction;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.ir.Function;
import dev.shaderproof.glsl.ir.Stmt;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.language.BuiltinVariableId;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.walk.Arm;
import dev.shaderproof.glsl.walk.Traversal;
import dev.shaderproof.glsl.walk.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows which output components are written along the paths of each function, callees first.
 * Where conditions may cover every case between them, their writes count as done.
 */
final class OutputFlow extends Traversal {
  /** The components that are written on every path to a point, and on some path. */
  record Written(long always, long sometimes) {
    static final Written NOTHING = new Written(0, 0);
    static final Written UNREACHED = new Written(-1, 0);

    boolean isReached() {
      return always != -1 || sometimes != 0;
    }

    Written join(Written other) {
      return changed(always & other.always, sometimes | other.sometimes);
    }

    Written with(long surely, long perhaps) {
      return isReached() ? changed(always | surely, sometimes | surely | perhaps) : this;
    }

    private Written changed(long newAlways, long newSometimes) {
      return newAlways == always && newSometimes == sometimes
          ? this
          : new Written(newAlways, newSometimes);
    }
  }

  /**
   * A read of components that the function has not surely written.
   *
   * @param unwritten those that it has written on no path
   * @param certain whether no condition stands before it
   */
  record Read(long bits, long unwritten, boolean certain, Expr path) {}

  /** A {@code return} that some components miss, which all earlier ones had. */
  record Exit(Span span, long always) {}

  /** What a function does to the outputs. */
  static final class Summary {
    final List<Read> reads = new ArrayList<>(0);
    final List<Exit> returns = new ArrayList<>(0);
    Written written = Written.UNREACHED;
    long read;
  }

  private final Outputs outputs;
  private final Map<Function, Summary> summaries = new HashMap<>();
  private final EarlierConditions earlier = new EarlierConditions();
  private final List<CountedLoop> counters = new ArrayList<>();

  /** Reads under a condition in a loop, which a write further down may serve in a later round. */
  private final List<Read> pending = new ArrayList<>(0);

  private Summary current = new Summary();
  private Written state = Written.NOTHING;
  private Written broken = Written.UNREACHED;
  private Written continued = Written.UNREACHED;
  private Written switchEntry = Written.UNREACHED;

  /** What the {@code if} at hand has written in any arm; a discard makes up for any write. */
  private long touched;

  private int conditions;
  private int loops;
  private int conditionsOutsideLoops;

  OutputFlow(Outputs outputs) {
    super(Reach.LIVE);
    this.outputs = outputs;
  }

  /** Notes a function that does nothing to the outputs. */
  void passOver(Function function) {
    Summary nothing = new Summary();
    nothing.written = Written.NOTHING;
    summaries.put(function, nothing);
  }

  Summary summarize(Function function) {
    current = new Summary();
    state = Written.NOTHING;
    earlier.clear();
    outputs.addParameters(function);
    walk(function.body());
    current.written = current.written.join(state);
    summaries.put(function, current);
    return current;
  }

  @Override
  protected void branch(List<Arm> arms) {
    Written entry = state;
    Written end = Written.UNREACHED;
    long outerTouched = touched;
    boolean byRound = false;
    boolean followsUp = false;
    boolean leaves = false;
    touched = 0;
    int guard = arms.size() > 1 ? 1 : 0;
    for (Arm arm : arms) {
      Expr condition = arm.condition();
      if (condition != null) {
        state = entry;
        walk(condition);
        entry = state;
        byRound |= testsCounter(condition);
        followsUp |=
            (entry.sometimes() & ~entry.always()) != 0
                && (Conditions.mayFollowCount(condition, true) || earlier.bearOn(condition));
        earlier.remember(condition);
      }
      boolean exhaustive =
          arm.body() == null && touched != 0 && guard > 0 && earlier.areCompletedBy(arms);
      state = exhaustive ? entry.with(touched, 0) : entry;
      conditions += guard;
      walk(arm.body());
      conditions -= guard;
      leaves |= !state.isReached();
      end = end.join(state);
    }
    if (touched == 0 && !leaves) {
      earlier.forget(arms);
    }
    // An 'if' on a flag, or on an earlier test, is taken to make up for what was left out.
    long excused = byRound ? -1 : followsUp ? entry.sometimes() : 0;
    if ((touched & outputs.varyings()) != 0
        && guard > 0
        && Conditions.isRepeatable(EarlierConditions.lastOf(arms), true)) {
      excused |= outputs.varyings();
    }
    state = end.with(touched & excused, 0);
    touched |= outerTouched;
  }

  /** Whether a condition picks a round of a loop, such as the first or the last. */
  private boolean testsCounter(Expr condition) {
    for (Expr test : counters.isEmpty() ? List.<Expr>of() : Conditions.tests(condition)) {
      if (test instanceof Expr.Binary binary
          && (loopOf(binary.left()) != null || loopOf(binary.right()) != null)) {
        return true;
      }
    }
    return false;
  }

  /** The open loop whose counter an expression is. */
  private @Nullable CountedLoop loopOf(Expr expression) {
    for (CountedLoop counted : counters) {
      if (expression instanceof Expr.Ref ref && ref.variable() == counted.counter()) {
        return counted;
      }
    }
    return null;
  }

  @Override
  protected void choice(Stmt.Switch choice) {
    walk(choice.selector());
    Written outerBroken = broken;
    Written outerEntry = switchEntry;
    boolean covered = Completion.hasDefault(choice) || listsModes(choice);
    switchEntry = state;
    broken = covered ? Written.UNREACHED : state;
    state = Written.UNREACHED;
    conditions++;
    sequence(choice.body());
    conditions--;
    state = state.join(broken);
    broken = outerBroken;
    switchEntry = outerEntry;
  }

  private static boolean listsModes(Stmt.Switch choice) {
    int labels = 0;
    for (Stmt statement : choice.body()) {
      labels += statement instanceof Stmt.Case ? 1 : 0;
    }
    return labels > 1 && Conditions.hasFewValues(choice.selector());
  }

  @Override
  protected void label(Stmt.Case label) {
    state = state.join(switchEntry);
  }

  @Override
  protected void loop(Stmt.Loop loop) {
    walk(loop.initializer());
    boolean testsFirst = loop.kind() != Stmt.LoopKind.DO_WHILE;
    walk(testsFirst ? Trees.test(loop) : null);
    CountedLoop counted = CountedLoop.of(loop, null);
    // Only a count that the application gives is taken to be zero at times.
    boolean mayBeSkipped =
        counted != null
            && Trees.variableOf(counted.bound()) != null
            && Double.isNaN(counted.first(new KnownValues()));
    Written outerBroken = broken;
    Written outerContinued = continued;
    broken = mayBeSkipped ? state : Written.UNREACHED;
    continued = Written.UNREACHED;
    conditionsOutsideLoops = loops++ == 0 ? conditions : conditionsOutsideLoops;
    if (counted != null) {
      counters.add(counted);
    }
    walk(loop.body());
    state = state.join(continued);
    walk(testsFirst ? loop.step() : loop.condition());
    state = Trees.isEndless(loop) ? broken.with(0, state.sometimes()) : state.join(broken);
    broken = outerBroken;
    continued = outerContinued;
    if (counted != null) {
      counters.remove(counters.size() - 1);
    }
    if (--loops == 0) {
      for (Read read : pending) {
        note(new Read(read.bits(), read.unwritten() & ~state.sometimes(), false, read.path()));
      }
      pending.clear();
    }
  }

  @Override
  protected void jump(Stmt jump) {
    super.jump(jump);
    if (jump instanceof Stmt.Break) {
      broken = broken.join(state);
    } else if (jump instanceof Stmt.Continue) {
      continued = continued.join(state);
    } else if (jump instanceof Stmt.Discard) {
      touched |= state.sometimes();
    } else {
      if ((current.written.always() & ~state.always()) != 0) {
        current.returns.add(new Exit(jump.span(), state.always()));
      }
      current.written = current.written.join(state);
    }
    state = Written.UNREACHED;
  }

  @Override
  protected boolean enter(Expr expression) {
    if (expression.constant() != null) {
      return false;
    } else if (expression instanceof Expr.Assign assign && assign.operator() == null) {
      walkIndices(assign.target());
      walk(assign.value());
      write(assign.target(), assign.value());
    } else if (expression instanceof Expr.Call call) {
      call(call.target(), call.arguments());
    } else if (expression instanceof Expr.SubroutineCall call) {
      call(call.target(), call.arguments());
    } else if (Trees.root(expression) instanceof Expr.Ref) {
      walkIndices(expression);
      read(expression);
    } else {
      conditions += Trees.isConditional(expression) ? 1 : 0;
      return true;
    }
    return false;
  }

  @Override
  protected void leave(Expr expression) {
    conditions -= Trees.isConditional(expression) ? 1 : 0;
  }

  private void call(Signature target, List<Expr> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      if (target.parameterDirection(i).writes()) {
        walkIndices(arguments.get(i));
      } else {
        walk(arguments.get(i));
      }
    }
    Summary callee = target instanceof Function function ? summaries.get(function) : null;
    if (callee == null) {
      // A function of another shader, or a subroutine, may write anything.
      write(target instanceof BuiltinFunction ? 0 : Outputs.GLOBAL_BITS, 0);
    } else {
      for (Read read : callee.reads) {
        read(read.bits() & Outputs.GLOBAL_BITS, read.unwritten(), read.certain(), read.path());
      }
      Written written = callee.written;
      write(
          written.always() & written.sometimes() & Outputs.GLOBAL_BITS,
          written.sometimes() & Outputs.GLOBAL_BITS);
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (target.parameterDirection(i).writes()) {
        pass(
            arguments.get(i),
            callee,
            target instanceof Function function ? function.parameters().get(i) : null);
      }
    }
    if (callee != null && !callee.written.isReached()) {
      touched |= state.sometimes();
      state = Written.UNREACHED;
    }
  }

  /** Does to an argument what the callee does to its parameter. */
  private void pass(Expr argument, @Nullable Summary callee, @Nullable Variable parameter) {
    Selection selection = outputs.select(argument);
    long from = parameter == null ? 0 : outputs.bitsOf(parameter);
    if (selection == null) {
      return;
    }
    long to = selection.components();
    if (callee == null || parameter == null || from == 0 || !selection.exact()) {
      write(to, 0);
      return;
    }
    for (Read read : parameter.direction().reads() ? callee.reads : List.<Read>of()) {
      read(
          Outputs.transfer(read.bits(), from, to),
          Outputs.transfer(read.unwritten(), from, to),
          read.certain(),
          argument);
    }
    write(
        Outputs.transfer(callee.written.always(), from, to),
        Outputs.transfer(callee.written.sometimes(), from, to));
  }

  private void write(Expr target, Expr value) {
    Selection selection = outputs.select(target);
    if (selection == null) {
      return;
    }
    CountedLoop loop = target instanceof Expr.Index index ? loopOf(index.index()) : null;
    write(loop == null ? selection.components() : loop.reached(target, selection.components()), 0);
    // A vertex that is sent to a fixed place is being culled, and its other outputs do not matter.
    if (conditions > 0
        && value.constant() != null
        && target instanceof Expr.Ref ref
        && ref.variable().builtInId() == BuiltinVariableId.POSITION
        && state.isReached()) {
      state = new Written(state.always() | Outputs.GLOBAL_BITS, state.sometimes());
    }
  }

  private void write(long surely, long perhaps) {
    touched |= state.isReached() ? surely | perhaps : 0;
    state = state.with(surely, perhaps);
  }

  private void read(Expr path) {
    Selection selection = outputs.select(path);
    if (selection == null) {
      return;
    }
    long bits = selection.components();
    if ((selection.exact() && path.type() instanceof NumericType)
        || (bits & state.sometimes()) == 0) {
      read(bits, bits, selection.exact(), path);
    }
  }

  private void read(long bits, long unwritten, boolean certain, Expr path) {
    long unsure = bits & ~state.always();
    if (unsure == 0) {
      return;
    }
    Read read =
        new Read(unsure, unwritten & unsure & ~state.sometimes(), certain && conditions == 0, path);
    if (loops > 0 && conditions > conditionsOutsideLoops) {
      pending.add(read);
    } else {
      note(read);
    }
  }

  private void note(Read read) {
    long faulty = read.certain() ? read.bits() : read.unwritten();
    if ((faulty & ~current.read) != 0) {
      current.read |= faulty;
      current.reads.add(read);
    }
  }
}
