package dev.shaderproof.engine.compare;

import dev.shaderproof.api.Difference;
import dev.shaderproof.api.DifferenceKind;
import dev.shaderproof.api.Value;
import dev.shaderproof.engine.pixel.Deviation;
import dev.shaderproof.engine.program.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How two drivers' buffers differ. Parts that only one of them has are passed over. */
final class ValueDiff {
  private final Deviation deviation;
  private final List<Object> trail = new ArrayList<>();
  private int differing;
  private String worstPath = "";
  private List<Value> worstValues = List.of();

  private ValueDiff(double tolerance) {
    this.deviation = new Deviation(tolerance);
  }

  /** Null if they agree. */
  static @Nullable Difference between(Outcome a, Outcome b, double tolerance) {
    ValueDiff diff = new ValueDiff(tolerance);
    diff.walk(Value.members(a.buffers()), Value.members(b.buffers()));
    if (diff.differing == 0) {
      return null;
    }
    return Difference.builder()
        .drivers(List.of(a.driver(), b.driver()))
        .kind(DifferenceKind.VALUES)
        .message(
            String.format(
                Locale.ROOT,
                "%s and %s differ in %d %s, most of all in %s, by %.4g",
                a.driver(),
                b.driver(),
                diff.differing,
                diff.differing == 1 ? "value" : "values",
                diff.worstPath,
                diff.deviation.largest()))
        .name(diff.worstPath)
        .differingValues(diff.differing)
        .maxError(diff.deviation.largest())
        .rmse(diff.deviation.rmse())
        .values(diff.worstValues)
        .build();
  }

  private void walk(Value a, Value b) {
    if (a instanceof Value.Members first && b instanceof Value.Members second) {
      first.members().forEach((name, value) -> walkPart(name, value, second.members().get(name)));
    } else if (a instanceof Value.Items first && b instanceof Value.Items second) {
      for (int i = 0; i < Math.min(first.items().size(), second.items().size()); i++) {
        walkPart(i, first.items().get(i), second.items().get(i));
      }
    } else {
      double error = Deviation.between(Values.number(a), Values.number(b));
      differing += deviation.isBeyondTolerance(error) ? 1 : 0;
      if (deviation.add(error)) {
        worstPath = path();
        worstValues = List.of(a, b);
      }
    }
  }

  private void walkPart(Object key, Value a, @Nullable Value b) {
    if (b != null) {
      trail.add(key);
      walk(a, b);
      trail.remove(trail.size() - 1);
    }
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    for (Object key : trail) {
      path.append(key instanceof Integer ? "[" + key + "]" : (path.isEmpty() ? "" : ".") + key);
    }
    return path.toString();
  }
}
