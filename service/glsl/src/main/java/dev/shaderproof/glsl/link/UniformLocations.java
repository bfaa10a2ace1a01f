package dev.shaderproof.glsl.link;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds uniforms whose explicit locations overlap. */
final class UniformLocations {
  private record Claim(long end, Variable owner) {}

  private final Diagnostics diagnostics;
  private final TreeMap<Long, Claim> claims = new TreeMap<>();
  private final Map<Type, Long> structCounts = new HashMap<>();

  UniformLocations(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Takes the locations of one uniform, if any of its declarations gives one. */
  void claim(List<Variable> declarations) {
    Variable uniform = LinkedStage.chief(declarations);
    long start = uniform.layout().value(LayoutId.LOCATION);
    if (start == Layout.ABSENT) {
      return;
    }
    long end = start + count(LinkedStage.typeOf(declarations));
    Map.Entry<Long, Claim> before = claims.lowerEntry(end);
    if (before == null || before.getValue().end() <= start) {
      claims.put(start, new Claim(end, uniform));
      return;
    }
    Variable other = before.getValue().owner();
    String problem = "share uniform location " + Math.max(start, before.getKey());
    diagnostics
        .report(LinkRule.LOCATION_OVERLAP, uniform.span(), uniform.name(), other.name(), problem)
        .related(other.span(), "the other is here")
        .hint("each element of an array, and each member of a struct, takes a location");
  }

  private long count(Type type) {
    if (type instanceof ArrayType array) {
      return Math.max(array.length(), 1) * count(array.element());
    }
    if (!(type instanceof StructType struct)) {
      return 1;
    }
    Long known = structCounts.get(struct);
    if (known != null) {
      return known;
    }
    long sum = 0;
    for (StructType.Field field : struct.fields()) {
      sum += count(field.type());
    }
    structCounts.put(struct, sum);
    return sum;
  }
}
