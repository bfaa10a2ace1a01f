package dev.shaderproof.cli.report;

import dev.shaderproof.api.Value;
import java.util.StringJoiner;

/** Values as people read them: JSON's shape, without its quotes. */
public final class ValueText {
  private ValueText() {}

  public static String of(Value value) {
    return of(value, Integer.MAX_VALUE);
  }

  /** Shows at most {@code mostItems} of each list, and says how many more there are. */
  public static String of(Value value, int mostItems) {
    if (value instanceof Value.Items list) {
      StringJoiner text = new StringJoiner(", ", "[", "]");
      list.items().stream().limit(mostItems).forEach(item -> text.add(of(item, mostItems)));
      if (list.items().size() > mostItems) {
        text.add("... " + (list.items().size() - mostItems) + " more");
      }
      return text.toString();
    }
    if (value instanceof Value.Members struct) {
      StringJoiner text = new StringJoiner(", ", "{", "}");
      struct.members().forEach((name, member) -> text.add(name + ": " + of(member, mostItems)));
      return text.toString();
    }
    if (value instanceof Value.Real real) {
      return String.valueOf(real.value());
    }
    if (value instanceof Value.Int whole) {
      return String.valueOf(whole.value());
    }
    return value instanceof Value.Bool bool
        ? String.valueOf(bool.value())
        : ((Value.Text) value).value();
  }
}
