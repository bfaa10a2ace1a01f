package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.ir.Function;

/** Where in a function the statement being checked stands. */
final class Body {
  final Function function;
  int loops;
  int switches;

  /** The loops, switches and branches around the statement. */
  int branches;

  boolean returnSeen;

  /** Whether part of the body could not be parsed. */
  boolean faulty;

  Body(Function function) {
    this.function = function;
  }
}
