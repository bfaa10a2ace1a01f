package dev.shaderproof.glsl.lint;

import dev.shaderproof.glsl.ir.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds whether control can run off the end of a statement. */
final class Completion {
  private static final int FALLS = 1;
  private static final int BREAKS = 2;
  private static final int CONTINUES = 4;

  private Completion() {}

  static boolean canComplete(Stmt statement) {
    return (exits(statement) & FALLS) != 0;
  }

  /** The ways of leaving a statement, other than by leaving its function. */
  private static int exits(@Nullable Stmt statement) {
    if (statement instanceof Stmt.Compound compound) {
      return exits(compound.statements());
    } else if (statement instanceof Stmt.If branch) {
      int exits = 0;
      for (Trees.Arm arm : Trees.arms(branch)) {
        exits |= exits(arm.body());
      }
      return exits;
    } else if (statement instanceof Stmt.Loop loop) {
      int body = exits(loop.body());
      boolean tests = loop.kind() != Stmt.LoopKind.DO_WHILE || (body & (FALLS | CONTINUES)) != 0;
      return (body & BREAKS) != 0 || (tests && !Trees.isEndless(loop)) ? FALLS : 0;
    } else if (statement instanceof Stmt.Switch choice) {
      int body = exits(choice.body());
      boolean falls = (body & (FALLS | BREAKS)) != 0 || !hasDefault(choice);
      return (body & CONTINUES) | (falls ? FALLS : 0);
    } else if (statement instanceof Stmt.Break) {
      return BREAKS;
    } else if (statement instanceof Stmt.Continue) {
      return CONTINUES;
    }
    return statement instanceof Stmt.Return || statement instanceof Stmt.Discard ? 0 : FALLS;
  }

  private static int exits(List<Stmt> statements) {
    int exits = FALLS;
    for (Stmt statement : statements) {
      if ((exits & FALLS) != 0 || statement instanceof Stmt.Case) {
        exits = (exits & ~FALLS) | exits(statement);
      }
    }
    return exits;
  }

  private static boolean hasDefault(Stmt.Switch choice) {
    for (Stmt statement : choice.body()) {
      if (statement instanceof Stmt.Case label && label.value() == null) {
        return true;
      }
    }
    return false;
  }
}
