package dev.shaderproof.glsl.type;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A struct or an interface block. Each declaration is a type of its own, whatever its name. */
public final class StructType extends Type {
  /** One member. Where it was declared, and its other qualifiers, stay with the declaration. */
  public record Field(String name, Type type, Precision precision) {}

  private final String name;
  private final boolean block;
  private final boolean incomplete;
  private final List<Field> fields;
  private final Map<String, Integer> indexByName = new HashMap<>();

  private StructType(String name, boolean block, boolean incomplete, List<Field> fields) {
    super(
        contentsOf(fields) | (block ? 0 : Contents.STRUCT) | (incomplete ? Contents.ERROR : 0),
        countOf(fields),
        depthOf(fields));
    this.name = name;
    this.block = block;
    this.incomplete = incomplete;
    this.fields = List.copyOf(fields);
    for (int i = 0; i < fields.size(); i++) {
      indexByName.putIfAbsent(fields.get(i).name(), i);
    }
  }

  /** A new struct type; the name is empty for an anonymous one. */
  public static StructType struct(String name, List<Field> fields) {
    return new StructType(name, false, false, fields);
  }

  /** A new block type, under its block name (not its instance name). */
  public static StructType block(String name, List<Field> fields) {
    return new StructType(name, true, false, fields);
  }

  /** A new type like this, whose declaration has more members that could not be parsed. */
  public StructType asIncomplete() {
    return new StructType(name, block, true, fields);
  }

  public boolean isIncomplete() {
    return incomplete;
  }

  private static int contentsOf(List<Field> fields) {
    int contents = 0;
    for (Field field : fields) {
      contents |= field.type().contents();
    }
    return contents;
  }

  private static long countOf(List<Field> fields) {
    long count = 0;
    for (Field field : fields) {
      count += field.type().componentCount();
    }
    return count;
  }

  private static int depthOf(List<Field> fields) {
    int deepest = 0;
    for (Field field : fields) {
      deepest = Math.max(deepest, field.type().depth());
    }
    return deepest + 1;
  }

  public String name() {
    return name;
  }

  public boolean isBlock() {
    return block;
  }

  public List<Field> fields() {
    return fields;
  }

  /** The position of the field with this name, or -1. */
  public int indexOf(String fieldName) {
    return indexByName.getOrDefault(fieldName, -1);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "anonymous struct" : name;
  }
}
