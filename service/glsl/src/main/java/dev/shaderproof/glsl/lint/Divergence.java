package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.builtin.BuiltinFunction;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Expr;
import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The places in a shader that take derivatives, and what would make each one's control flow differ
 * between neighbouring fragments.
 *
 * <p>What a value or a point of control depends on is a set of bits: {@link #VARYING}, and one for
 * each parameter of the function that it is in.
 */
final class Divergence {
  static final long VARYING = Long.MIN_VALUE;

  /**
   * The conditions that decide whether some point runs: all that they depend on, and one of them.
   */
  record Control(long dependsOn, Span condition) {
    static final Control UNIFORM = new Control(0, Span.NONE);

    /** Under a further condition. The one kept to point at is the first that surely varies. */
    Control and(long more, Span place) {
      if ((more & ~dependsOn) == 0) {
        return this;
      }
      return new Control(dependsOn | more, (dependsOn & VARYING) != 0 ? condition : place);
    }

    Control and(Control other) {
      return and(other.dependsOn, other.condition);
    }
  }

  /**
   * A call that takes derivatives, and the rule that it breaks if only some neighbours reach it.
   */
  static final class Use {
    private final Expr.Call call;
    private final LintRule rule;

    /** What its control is already known to depend on; each loop around it may add to that. */
    private long noted;

    Use(Expr.Call call, LintRule rule) {
      this.call = call;
      this.rule = rule;
    }
  }

  private record Site(Use use, Span condition) {}

  /** One parameter: what goes wrong if a caller gives it a varying value. */
  static final class Parameter {
    private final List<Site> sites = new ArrayList<>(0);
    private final List<Parameter> passedTo = new ArrayList<>(0);
    private boolean varies;
  }

  private final Diagnostics diagnostics;

  /** One finding is enough for a call, and for a condition; notes count apart from warnings. */
  private final Set<Use> reportedUses = new HashSet<>();

  private final Set<Long> reportedConditions = new HashSet<>();

  Divergence(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The bit for a parameter; those past the last bit count as uniform. */
  static long bit(int parameter) {
    return parameter < Long.SIZE - 1 ? 1L << parameter : 0;
  }

  /** Notes a call that takes derivatives, in a function with these parameters. */
  void addSite(Use use, Control control, List<Parameter> parameters) {
    long added = control.dependsOn() & ~use.noted;
    if (added == 0 || (use.noted & VARYING) != 0) {
      return;
    }
    use.noted |= added;
    Site site = new Site(use, control.condition());
    if ((added & VARYING) != 0) {
      report(site);
      return;
    }
    for (long rest = added; rest != 0; rest &= rest - 1) {
      parameters.get(Long.numberOfTrailingZeros(rest)).sites.add(site);
    }
  }

  /** Notes an argument for a callee's parameter, given in a function with these parameters. */
  void pass(long argument, Parameter callee, List<Parameter> parameters) {
    if ((argument & VARYING) == 0) {
      for (long rest = argument; rest != 0; rest &= rest - 1) {
        parameters.get(Long.numberOfTrailingZeros(rest)).passedTo.add(callee);
      }
      return;
    }
    // A list, since filling an ArrayDeque in bulk spins a lambda, which slows the start.
    List<Parameter> work = new ArrayList<>(List.of(callee));
    while (!work.isEmpty()) {
      Parameter parameter = work.remove(work.size() - 1);
      if (!parameter.varies) {
        parameter.varies = true;
        for (Site site : parameter.sites) {
          report(site);
        }
        work.addAll(parameter.passedTo);
      }
    }
  }

  private void report(Site site) {
    Expr.Call call = site.use().call;
    LintRule rule = site.use().rule;
    long condition =
        (long) rule.ordinal() << Integer.SIZE | Integer.toUnsignedLong(site.condition().start());
    if (reportedUses.add(site.use()) && reportedConditions.add(condition)) {
      boolean lookup =
          rule == LintRule.DIVERGENT_LOOKUP
              || (call.target() instanceof BuiltinFunction function
                  && function.parameterType(0).containsSampler());
      diagnostics
          .report(rule, call.span(), call.target().name())
          .hint(
              lookup
                  ? "this matters if the texture has mipmaps: sample before the branch, or give the level or the gradients"
                  : "call it before the branch")
          .related(site.condition(), "this condition differs between fragments");
    }
  }
}
