package dev.shaderproof.glsl.ir;

import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.type.Direction;
import dev.shaderproof.glsl.type.Precision;
import dev.shaderproof.glsl.type.Signature;
import dev.shaderproof.glsl.type.SubroutineType;
import dev.shaderproof.glsl.type.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A user's function: one for all its prototypes and its definition in a shader. */
public final class Function implements Signature {
  /** Cheaper than the first call for an identity hash, which leaves compiled code. */
  private final int hash = ThreadLocalRandom.current().nextInt();

  private final String name;
  private final Type returnType;
  private final Precision returnPrecision;
  private final Map<Function, Span> calls = new LinkedHashMap<>();
  private Span span;
  private List<Variable> parameters;
  private Stmt.@Nullable Compound body;
  private List<SubroutineType> subroutineTypes = List.of();
  private int subroutineIndex = Layout.ABSENT;

  public Function(
      String name,
      Span span,
      Type returnType,
      Precision returnPrecision,
      List<Variable> parameters) {
    this.name = name;
    this.span = span;
    this.returnType = returnType;
    this.returnPrecision = returnPrecision;
    this.parameters = parameters;
  }

  @Override
  public String name() {
    return name;
  }

  /** The name in the definition, or else in the first prototype. */
  public Span span() {
    return span;
  }

  @Override
  public Type returnType() {
    return returnType;
  }

  public Precision returnPrecision() {
    return returnPrecision;
  }

  /** The definition's parameters, or else the first prototype's. */
  public List<Variable> parameters() {
    return parameters;
  }

  @Override
  public int parameterCount() {
    return parameters.size();
  }

  @Override
  public Type parameterType(int index) {
    return parameters.get(index).type();
  }

  @Override
  public Direction parameterDirection(int index) {
    return parameters.get(index).direction();
  }

  /** Null if this shader has only a prototype. */
  public Stmt.@Nullable Compound body() {
    return body;
  }

  /** The user functions that the body calls directly, each with its first call. */
  public Map<Function, Span> calls() {
    return calls.isEmpty() ? Collections.emptyMap() : Collections.unmodifiableMap(calls);
  }

  /** The types in {@code subroutine(A, B)}. */
  public List<SubroutineType> subroutineTypes() {
    return subroutineTypes;
  }

  /** The subroutine's {@code layout(index = N)}, or {@link Layout#ABSENT}. */
  public int subroutineIndex() {
    return subroutineIndex;
  }

  public void define(Span place, List<Variable> namedParameters, Stmt.Compound statements) {
    span = place;
    parameters = namedParameters;
    body = statements;
  }

  public void implement(List<SubroutineType> types, int index) {
    subroutineTypes = List.copyOf(types);
    subroutineIndex = index;
  }

  public void noteCall(Function callee, Span place) {
    calls.putIfAbsent(callee, place);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return prototype();
  }
}
