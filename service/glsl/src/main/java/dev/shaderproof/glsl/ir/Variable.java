package dev.shaderproof.glsl.ir;

import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.language.BuiltinVariableId;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.type.Direction;
import dev.shaderproof.glsl.type.Type;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A variable, parameter, block member or block instance; built in or the user's. */
public final class Variable {
  /** Cheaper than the first call for an identity hash, which leaves compiled code. */
  private final int hash = ThreadLocalRandom.current().nextInt();

  private final String name;
  private final boolean global;
  private final boolean builtIn;
  private Span span;
  private Type type;
  private Qualifiers qualifiers;
  private @Nullable Expr initializer;
  private @Nullable Constant constant;
  private @Nullable Block block;
  private Span firstRead = Span.NONE;
  private Span firstWrite = Span.NONE;
  private Span firstUse = Span.NONE;
  private int highestIndex = -1;

  /** A built-in variable is one whose span is {@link Span#NONE} here. */
  public Variable(String name, Span span, Type type, Qualifiers qualifiers, boolean global) {
    this.name = name;
    this.span = span;
    this.type = type;
    this.qualifiers = qualifiers;
    this.global = global;
    this.builtIn = span.isNone();
  }

  /** Empty for an unnamed parameter. */
  public String name() {
    return name;
  }

  /** The name where it was last declared; none for a built-in that was never redeclared. */
  public Span span() {
    return span;
  }

  /** An array that never got a size stays unsized: see {@link #highestIndex}. */
  public Type type() {
    return type;
  }

  public Qualifiers qualifiers() {
    return qualifiers;
  }

  public Storage storage() {
    return qualifiers.storage();
  }

  public Layout layout() {
    return qualifiers.layout();
  }

  public boolean has(QualifierWord word) {
    return qualifiers.has(word);
  }

  /** For a parameter, which way it travels. */
  public Direction direction() {
    if (has(QualifierWord.INOUT)) {
      return Direction.INOUT;
    }
    return has(QualifierWord.OUT) ? Direction.OUT : Direction.IN;
  }

  public boolean isGlobal() {
    return global;
  }

  public boolean isBuiltIn() {
    return builtIn;
  }

  /** Which built-in it is, also as a member of {@code gl_PerVertex}; null for the user's own. */
  public @Nullable BuiltinVariableId builtInId() {
    return BuiltinVariableId.byName(name);
  }

  /** Already of the variable's type. A uniform's default value is its {@code constant()}. */
  public @Nullable Expr initializer() {
    return initializer;
  }

  /** The value, if naming the variable is a constant expression. */
  public @Nullable Constant constant() {
    return constant;
  }

  /** The block that this is a member or the instance of. */
  public @Nullable Block block() {
    return block;
  }

  /** Whether any expression names it, reachable or not: the specification's "static use". */
  public boolean isUsed() {
    return !firstUse.isNone();
  }

  public boolean isRead() {
    return !firstRead.isNone();
  }

  public boolean isWritten() {
    return !firstWrite.isNone();
  }

  public Span firstUse() {
    return firstUse;
  }

  public Span firstRead() {
    return firstRead;
  }

  public Span firstWrite() {
    return firstWrite;
  }

  /** The highest constant index into the outermost dimension, or -1. */
  public int highestIndex() {
    return highestIndex;
  }

  public void redeclare(Span place, Type newType, Qualifiers newQualifiers) {
    span = place;
    type = newType;
    qualifiers = newQualifiers;
  }

  public void initialize(@Nullable Expr value, @Nullable Constant constantValue) {
    initializer = value;
    constant = constantValue;
  }

  void joinBlock(Block owner) {
    block = owner;
  }

  public void noteUse(Span place) {
    if (firstUse.isNone()) {
      firstUse = place;
    }
  }

  public void noteRead(Span place) {
    if (firstRead.isNone()) {
      firstRead = place;
    }
  }

  public void noteWrite(Span place) {
    if (firstWrite.isNone()) {
      firstWrite = place;
    }
  }

  public void noteIndex(int index) {
    highestIndex = Math.max(highestIndex, index);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }
}
