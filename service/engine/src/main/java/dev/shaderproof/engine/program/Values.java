package dev.shaderproof.engine.program;

import dev.shaderproof.api.Value;
import dev.shaderproof.glsl.constant.Constant;
import dev.shaderproof.glsl.constant.NumericConstant;
import dev.shaderproof.glsl.type.ScalarKind;
import dev.shaderproof.glsl.type.StructType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** GLSL values as the API holds them. */
public final class Values {
  private Values() {}

  /** Walks all of the constant: look at its type's size first. */
  public static Value of(Constant constant) {
    if (constant instanceof NumericConstant number && number.type().isScalar()) {
      return scalar(number);
    }
    if (constant.type() instanceof StructType struct) {
      Map<String, Value> members = new LinkedHashMap<>();
      for (int i = 0; i < constant.length(); i++) {
        members.put(struct.fields().get(i).name(), of(constant.element(i)));
      }
      return Value.members(members);
    }
    List<Value> items = new ArrayList<>(constant.length());
    for (int i = 0; i < constant.length(); i++) {
      items.add(of(constant.element(i)));
    }
    return new Value.Items(items);
  }

  private static Value scalar(NumericConstant number) {
    return switch (number.kind()) {
      case FLOAT -> Value.ofFloat((float) number.doubleAt(0));
      case DOUBLE -> Value.of(number.doubleAt(0));
      default -> ofBits(number.kind(), number.longAt(0));
    };
  }

  /** A scalar from its stored form; a 32-bit one is in the low half. */
  public static Value ofBits(ScalarKind kind, long bits) {
    return switch (kind) {
      case BOOL -> Value.of((int) bits != 0);
      case INT -> Value.of(bits << Integer.SIZE >> Integer.SIZE);
      case UINT -> Value.of(bits & 0xffff_ffffL);
      case INT64 -> Value.of(bits);
      case UINT64 -> bits >= 0 ? Value.of(bits) : Value.of((double) bits + 0x1p64);
      case FLOAT -> Value.ofFloat(Float.intBitsToFloat((int) bits));
      case DOUBLE -> Value.of(Double.longBitsToDouble(bits));
    };
  }

  /** The number that a scalar holds, with 0 and 1 for booleans, or NaN if it is no scalar. */
  public static double number(Value value) {
    if (value instanceof Value.Int whole) {
      return (double) whole.value();
    }
    if (value instanceof Value.Bool bool) {
      return bool.value() ? 1 : 0;
    }
    return value instanceof Value.Real real ? real.value() : Double.NaN;
  }
}
