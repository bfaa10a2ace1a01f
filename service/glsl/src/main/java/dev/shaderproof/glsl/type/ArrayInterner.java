package dev.shaderproof.glsl.type;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;

/**
 * The arrays of one element type. They are held weakly, because {@code float} lives as long as the
 * process and shaders may ask for arrays of any length.
 */
final class ArrayInterner {
  private static final int FIRST_SWEEP = 64;

  private final Map<Integer, WeakReference<ArrayType>> byLength = new HashMap<>(4);
  private int sweepAt = FIRST_SWEEP;

  ArrayType intern(Type element, int length) {
    WeakReference<ArrayType> known = byLength.get(length);
    ArrayType array = known == null ? null : known.get();
    if (array == null) {
      if (byLength.size() >= sweepAt) {
        sweep();
      }
      array = new ArrayType(element, length);
      byLength.put(length, new WeakReference<>(array));
    }
    return array;
  }

  private void sweep() {
    for (Iterator<WeakReference<ArrayType>> it = byLength.values().iterator(); it.hasNext(); ) {
      if (it.next().refersTo(null)) {
        it.remove();
      }
    }
    sweepAt = Math.max(FIRST_SWEEP, 2 * byLength.size());
  }
}
