package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.reflect.MemoryLayout;
import java.util.List;

/** The explicit {@code offset} and {@code align} of the members of a uniform or buffer block. */
final class MemberOffsets {
  private MemberOffsets() {}

  static void check(Context context, Layout block, List<Variable> members) {
    Layout.Entry explicit = block.find(LayoutId.ALIGN);
    for (Variable member : members) {
      explicit = explicit == null ? member.layout().find(LayoutId.OFFSET) : explicit;
      explicit = explicit == null ? member.layout().find(LayoutId.ALIGN) : explicit;
    }
    if (explicit == null) {
      return;
    }
    if (block.has(LayoutId.STD140) || block.has(LayoutId.STD430)) {
      place(context, block, members);
    } else {
      context
          .report(
              CheckRule.MISPLACED_LAYOUT,
              explicit.span(),
              explicit.id(),
              "a block whose packing is up to the driver")
          .hint("give the block 'std140' or 'std430'");
    }
  }

  private static void place(Context context, Layout block, List<Variable> members) {
    long end = 0;
    Variable previous = null;
    for (Variable member : members) {
      if (member.type().containsError()) {
        return;
      }
      Layout layout = block.with(member.layout());
      MemoryLayout memory =
          MemoryLayout.of(
              member.type(), layout.has(LayoutId.STD430), layout.has(LayoutId.ROW_MAJOR));
      Layout.Entry offset = layout.find(LayoutId.OFFSET);
      if (offset != null && offset.value() % memory.alignment() != 0) {
        context.report(
            CheckRule.MISALIGNED_OFFSET, offset.span(), offset.value(), member, memory.alignment());
      } else if (offset != null && previous != null && offset.value() < end) {
        context
            .report(CheckRule.OVERLAPPING_OFFSET, offset.span(), member, previous)
            .hint("the first free offset is " + end)
            .related(previous.span(), "declared here");
      }
      int alignment = Math.max(memory.alignment(), layout.value(LayoutId.ALIGN));
      end = OutputLayouts.roundUp(offset == null ? end : offset.value(), alignment) + memory.size();
      previous = member;
    }
  }
}
