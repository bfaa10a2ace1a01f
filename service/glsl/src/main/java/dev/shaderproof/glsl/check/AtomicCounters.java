package dev.shaderproof.glsl.check;

import dev.shaderproof.glsl.ir.Layout;
import dev.shaderproof.glsl.ir.LayoutId;
import dev.shaderproof.glsl.ir.Variable;
import dev.shaderproof.glsl.source.Span;
import java.util.HashMap;
import java.util.Map;

/** Lays atomic counters out in their buffers, and gives each the offset that it comes to. */
final class AtomicCounters {
  private static final int COUNTER_BYTES = 4;

  private final Context context;
  private final Map<Integer, Long> nextOffsets = new HashMap<>();
  private final Map<Integer, Ranges> taken = new HashMap<>();

  AtomicCounters(Context context) {
    this.context = context;
  }

  /** For {@code layout(binding = 2, offset = 4) uniform atomic_uint;}. */
  void setDefaultOffset(Layout layout) {
    Layout.Entry offset = layout.find(LayoutId.OFFSET);
    if (offset != null && layout.has(LayoutId.BINDING)) {
      nextOffsets.put(layout.value(LayoutId.BINDING), (long) offset.value());
    }
  }

  void declare(Variable counter) {
    Layout layout = counter.layout();
    Layout.Entry binding = layout.find(LayoutId.BINDING);
    if (binding == null) {
      context.report(CheckRule.MISSING_BINDING, counter.span(), counter);
      return;
    }
    int bindings = context.builtIns.limit("gl_MaxAtomicCounterBindings");
    if (binding.value() >= bindings) {
      context.report(
          CheckRule.LAYOUT_VALUE_OUT_OF_RANGE,
          binding.span(),
          binding.id(),
          "less than gl_MaxAtomicCounterBindings (" + bindings + ")",
          binding.value());
    }
    Layout.Entry written = layout.find(LayoutId.OFFSET);
    long offset = written == null ? nextOffsets.getOrDefault(binding.value(), 0L) : written.value();
    Span span = written == null ? counter.span() : written.span();
    if (offset % COUNTER_BYTES != 0) {
      context.report(CheckRule.MISALIGNED_OFFSET, span, offset, counter, COUNTER_BYTES);
    }
    long end = offset + COUNTER_BYTES * counter.type().componentCount();
    nextOffsets.put(binding.value(), end);
    Variable other = Ranges.of(taken, binding.value()).claim(offset, end, counter);
    if (other != null) {
      context
          .report(CheckRule.OVERLAPPING_OFFSET, span, counter, other)
          .related(other.span(), "declared here");
    }
    Layout.Entry placed = new Layout.Entry(LayoutId.OFFSET, (int) offset, span);
    counter.redeclare(
        counter.span(), counter.type(), counter.qualifiers().with(layout.with(placed)));
  }
}
