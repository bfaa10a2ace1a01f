package dev.shaderproof.glsl.ir;

import dev.shaderproof.glsl.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. Declarations of anything but variables leave no statement. */
public sealed interface Stmt {
  Span span();

  /** Statements in a row: a block in braces, a list of declarators, or nothing at all. */
  record Compound(List<Stmt> statements, Span span) implements Stmt {}

  /** One local variable coming to life, with its {@link Variable#initializer} if it has one. */
  record Declare(Variable variable, Span span) implements Stmt {}

  /** An expression, for its effects. */
  record Evaluate(Expr expression, Span span) implements Stmt {}

  /** {@code if}. */
  record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {}

  /** {@code switch}. Its {@link Case} labels stand directly in its body. */
  record Switch(Expr selector, List<Stmt> body, Span span) implements Stmt {}

  /** {@code case 1:}, or with no value {@code default:}. */
  record Case(@Nullable Expr value, Span span) implements Stmt {}

  /** Which keyword a loop was written with. */
  enum LoopKind {
    FOR,
    WHILE,
    DO_WHILE
  }

  /**
   * Any loop.
   *
   * @param conditionVariable the {@code b} of {@code while (bool b = f())}, initialized anew before
   *     each test; the condition then only names it
   */
  record Loop(
      LoopKind kind,
      @Nullable Stmt initializer,
      @Nullable Variable conditionVariable,
      @Nullable Expr condition,
      @Nullable Expr step,
      Stmt body,
      Span span)
      implements Stmt {}

  /** {@code return}. */
  record Return(@Nullable Expr value, Span span) implements Stmt {}

  /** {@code break}. */
  record Break(Span span) implements Stmt {}

  /** {@code continue}. */
  record Continue(Span span) implements Stmt {}

  /** {@code discard}. */
  record Discard(Span span) implements Stmt {}
}
