package dev.shaderproof.glsl.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The values of the built-in constants such as {@code gl_MaxDrawBuffers}. Immutable. */
public final class ResourceLimits {
  /** The values for when no driver is named. */
  public static final ResourceLimits DEFAULT = new ResourceLimits(Map.of());

  private final Map<String, Integer> overrides;

  private ResourceLimits(Map<String, Integer> overrides) {
    this.overrides = overrides;
  }

  /**
   * These limits with a driver's values in place. A key may be spelled {@code gl_MaxDrawBuffers},
   * {@code GL_MAX_DRAW_BUFFERS} or {@code maxDrawBuffers}, with X, Y or Z after it for a vector's
   * component. Keys that name no constant are ignored.
   */
  public ResourceLimits with(Map<String, ? extends Number> values) {
    Map<String, Integer> merged = new HashMap<>(overrides);
    for (Map.Entry<String, ? extends Number> entry : values.entrySet()) {
      long value = Math.min(entry.getValue().longValue(), Integer.MAX_VALUE);
      merged.put(key(entry.getKey()), (int) value);
    }
    return new ResourceLimits(merged);
  }

  /** The value of a scalar constant, by its name in GLSL. */
  public int get(String name) {
    return get(name, 0);
  }

  /** One component of a constant such as {@code gl_MaxComputeWorkGroupSize}. */
  public int get(String name, int component) {
    List<String> defaults = Variables.defaultsOf(name);
    if (!overrides.isEmpty()) {
      String suffix = defaults.size() > 1 ? String.valueOf("xyz".charAt(component)) : "";
      Integer override = overrides.get(key(name) + suffix);
      if (override != null) {
        return override;
      }
    }
    return Integer.parseInt(defaults.get(component));
  }

  private static String key(String name) {
    String key = name.replace("_", "").toLowerCase(Locale.ROOT);
    return key.startsWith("gl") ? key.substring(2) : key;
  }
}
