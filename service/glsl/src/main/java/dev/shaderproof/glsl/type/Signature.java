package dev.shaderproof.glsl.type;

/** What overload resolution needs to know of a function, built in or declared by the user. */
public interface Signature {
  String name();

  Type returnType();

  int parameterCount();

  Type parameterType(int index);

  Direction parameterDirection(int index);

  /** The prototype as a shader would spell it: {@code float modf(float, out float)}. */
  default String prototype() {
    StringBuilder text = new StringBuilder();
    text.append(returnType()).append(' ').append(name()).append('(');
    for (int i = 0; i < parameterCount(); i++) {
      text.append(i > 0 ? ", " : "");
      if (parameterDirection(i).writes()) {
        text.append(parameterDirection(i).reads() ? "inout " : "out ");
      }
      text.append(parameterType(i));
    }
    return text.append(')').toString();
  }
}
