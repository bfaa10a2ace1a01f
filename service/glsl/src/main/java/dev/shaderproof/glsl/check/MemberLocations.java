package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.ir.Block;
import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.type.ArrayType;
import dev.shaderproof.glsl.type.NumericType;
import dev.shaderproof.glsl.type.StructType;
import dev.shaderproof.glsl.type.Type;

/** The types and locations of the members of an input or output block. */
final class MemberLocations {
  private static final int COMPONENTS = 4;

  private MemberLocations() {}

  static void check(Context context, Block block) {
    boolean blockLocated = block.qualifiers().layout().has(LayoutId.LOCATION);
    Variable located = null;
    Variable unlocated = null;
    for (Variable member : block.members()) {
      boolean own = member.layout().has(LayoutId.LOCATION);
      InterfaceRules.checkMember(context, member, own || blockLocated);
      located = located == null && own ? member : located;
      unlocated = unlocated == null && !own ? member : unlocated;
    }
    if (located == null) {
      return;
    }
    Variable instance = block.instance();
    int dimensions =
        instance != null && instance.type() instanceof ArrayType array ? array.dimensions() : 0;
    if (dimensions > (context.vertexArrays.isPerVertex(block.qualifiers()) ? 1 : 0)) {
      context.report(
          CheckRule.MISPLACED_LAYOUT,
          located.span(),
          LayoutId.LOCATION,
          "a member of an array of blocks");
    } else if (unlocated != null && !blockLocated) {
      context
          .report(CheckRule.PARTIAL_MEMBER_LOCATIONS, unlocated.span(), unlocated, located)
          .related(located.span(), "this member has one");
    } else {
      checkOverlaps(context, block);
    }
  }

  /** Members that share a location by components are left to the linker. */
  private static void checkOverlaps(Context context, Block block) {
    Ranges taken = new Ranges();
    long next = block.qualifiers().layout().value(LayoutId.LOCATION);
    for (Variable member : block.members()) {
      Layout layout = member.layout();
      long first = layout.has(LayoutId.LOCATION) ? layout.value(LayoutId.LOCATION) : next;
      next = first + locations(member.type());
      Variable other =
          layout.value(LayoutId.COMPONENT) > 0 ? null : taken.claim(first, next, member);
      if (other != null) {
        context
            .report(CheckRule.OVERLAPPING_MEMBER_LOCATION, member.span(), member, other)
            .related(other.span(), "declared here");
      }
    }
  }

  private static long locations(Type type) {
    if (type instanceof ArrayType array) {
      return Math.max(1, array.length()) * locations(array.element());
    }
    if (type instanceof NumericType numeric) {
      boolean twoEach = numeric.rows() * numeric.kind().bits() > COMPONENTS * Float.SIZE;
      return numeric.columns() * (twoEach ? 2L : 1L);
    }
    long sum = 0;
    if (type instanceof StructType struct) {
      for (StructType.Field field : struct.fields()) {
        sum += locations(field.type());
      }
    }
    return Math.max(1, sum);
  }
}
