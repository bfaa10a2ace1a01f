package dev.shaderproof.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the records do with a component that JSON or a builder left out. */
final class Fields {
  private Fields() {}

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  static <T> Map<String, T> orEmpty(@Nullable Map<String, T> map) {
    return map == null ? Map.of() : map;
  }

  static void require(@Nullable Object value, String name) {
    if (value == null) {
      throw new Missing(name);
    }
  }

  static final class Missing extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    final String field;

    Missing(String field) {
      super("'" + field + "' is required");
      this.field = field;
    }
  }
}
