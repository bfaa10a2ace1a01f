package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compares types from different shaders, where equal structs are never the same object. */
final class TypeMatcher {
  private final boolean structNames;
  private final boolean precisions;

  /** Structs found equal. Without this, structs that double at each level would take for ever. */
  private final Map<Type, Type> matched = new HashMap<>();

  /** Says whether structs must have the same name, and their fields the same precisions. */
  TypeMatcher(boolean structNames, boolean precisions) {
    this.structNames = structNames;
    this.precisions = precisions;
  }

  @Nullable Difference compare(Type here, Type there) {
    if (here == there || matched.get(here) == there) {
      return null;
    }
    Type mine = here;
    Type theirs = there;
    while (mine instanceof ArrayType a
        && theirs instanceof ArrayType b
        && a.length() == b.length()) {
      mine = a.element();
      theirs = b.element();
    }
    if (!(mine instanceof StructType a)
        || !(theirs instanceof StructType b)
        || (structNames && !a.name().equals(b.name()))) {
      return new Difference("type " + Difference.quote(here), Difference.quote(there));
    }
    Difference difference = matched.get(a) == b ? null : compareFields(a, b);
    if (difference == null) {
      matched.put(a, b);
    }
    return difference;
  }

  /** Like {@link #compare}, but an array without a size fits one that holds its highest index. */
  @Nullable Difference compareDeclared(Variable here, Variable there) {
    if (!(here.type() instanceof ArrayType a)
        || !(there.type() instanceof ArrayType b)
        || (a.isSized() && b.isSized())) {
      return compare(here.type(), there.type());
    }
    if (b.isSized() && here.highestIndex() >= b.length()) {
      return new Difference(
          "an index of " + here.highestIndex(), "only " + b.length() + " elements");
    }
    if (a.isSized() && there.highestIndex() >= a.length()) {
      return new Difference(
          "only " + a.length() + " elements", "an index of " + there.highestIndex());
    }
    return compare(a.element(), b.element());
  }

  /** How the names and order of the fields differ, whatever their types. */
  static @Nullable Difference compareFieldNames(StructType here, StructType there) {
    int mine = here.fields().size();
    int theirs = there.fields().size();
    for (int i = 0; i < Math.min(mine, theirs); i++) {
      String name = here.fields().get(i).name();
      String other = there.fields().get(i).name();
      if (!name.equals(other)) {
        return new Difference(
            Difference.quote(name) + " as member " + (i + 1), Difference.quote(other));
      }
    }
    return mine == theirs
        ? null
        : new Difference(mine + (mine == 1 ? " member" : " members"), Integer.toString(theirs));
  }

  private @Nullable Difference compareFields(StructType here, StructType there) {
    Difference difference = compareFieldNames(here, there);
    for (int i = 0; difference == null && i < here.fields().size(); i++) {
      StructType.Field mine = here.fields().get(i);
      StructType.Field theirs = there.fields().get(i);
      difference = compare(mine.type(), theirs.type());
      if (difference == null && precisions) {
        difference = Difference.inPrecision(mine.precision(), theirs.precision());
      }
      difference = difference == null ? null : difference.within(mine.name());
    }
    return difference;
  }
}
