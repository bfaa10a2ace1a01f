package dev.shaderproof.api;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A GLSL value as JSON holds it. A matrix is a list of columns, or flat in column order. */
@JsonSerialize(using = ValueCodec.Writer.class)
@JsonDeserialize(using = ValueCodec.Reader.class)
public sealed interface Value {
  /** True or false. */
  record Bool(boolean value) implements Value {}

  /** A number written without a fraction. */
  record Int(long value) implements Value {}

  /** Any other number. JSON holds NaN and the infinities as strings. */
  record Real(double value) implements Value {}

  /** Fits no GLSL type, but is kept so that the error can say what was expected. */
  record Text(String value) implements Value {}

  /** A vector, matrix or array. */
  record Items(List<Value> items) implements Value {}

  /** A struct or block, in the order written. */
  record Members(Map<String, Value> members) implements Value {}

  static Value of(boolean value) {
    return new Bool(value);
  }

  static Value of(long value) {
    return new Int(value);
  }

  static Value of(double value) {
    return new Real(value);
  }

  /** Keeps the shortest decimal that names the float: 0.1, not 0.10000000149. */
  static Value ofFloat(float value) {
    return new Real(Double.parseDouble(Float.toString(value)));
  }

  static Value list(Value... items) {
    return new Items(List.of(items));
  }

  static Value numbers(double... numbers) {
    List<Value> items = new ArrayList<>(numbers.length);
    for (double number : numbers) {
      items.add(new Real(number));
    }
    return new Items(items);
  }

  static Value integers(long... numbers) {
    List<Value> items = new ArrayList<>(numbers.length);
    for (long number : numbers) {
      items.add(new Int(number));
    }
    return new Items(items);
  }

  static Value members(Map<String, Value> members) {
    return new Members(members);
  }
}
