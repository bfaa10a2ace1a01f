package dev.shaderproof.glsl.diagnostic;

import org.jspecify.annotations.Nullable;

/** Finds the name that a user most likely meant. */
public final class Suggestions {
  private static final int MAX_NAME_LENGTH = 64;
  private static final int MAX_CANDIDATES = 10_000;
  private static final int EDIT = 2;
  private static final int CASE_CHANGE = 1;

  private Suggestions() {}

  /** The first of the nearest candidates, or null if none is close enough to be a slip. */
  public static @Nullable String nearest(String name, Iterable<String> candidates) {
    if (name.length() > MAX_NAME_LENGTH) {
      return null;
    }
    String best = null;
    int bound = Math.max(CASE_CHANGE, Math.min(3, name.length() / 3) * EDIT) + 1;
    int seen = 0;
    for (String candidate : candidates) {
      if (++seen > MAX_CANDIDATES) {
        break;
      }
      if (Math.abs(candidate.length() - name.length()) * EDIT < bound && !candidate.equals(name)) {
        int cost = candidate.equalsIgnoreCase(name) ? CASE_CHANGE : cost(name, candidate, bound);
        if (cost < bound) {
          best = candidate;
          bound = cost;
        }
      }
    }
    return best;
  }

  /** Edit distance with swaps of neighbours, given up as soon as it reaches the bound. */
  private static int cost(String a, String b, int bound) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] current = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      previous[j] = j * EDIT;
    }
    for (int i = 1; i <= a.length(); i++) {
      current[0] = i * EDIT;
      int least = current[0];
      for (int j = 1; j <= b.length(); j++) {
        int cost = previous[j - 1] + replacement(a.charAt(i - 1), b.charAt(j - 1));
        cost = Math.min(cost, Math.min(previous[j], current[j - 1]) + EDIT);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost = Math.min(cost, older[j - 2] + EDIT);
        }
        current[j] = cost;
        least = Math.min(least, cost);
      }
      if (least >= bound) {
        return bound;
      }
      int[] spare = older;
      older = previous;
      previous = current;
      current = spare;
    }
    return previous[b.length()];
  }

  private static int replacement(char a, char b) {
    if (a == b) {
      return 0;
    }
    return Character.toLowerCase(a) == Character.toLowerCase(b) ? CASE_CHANGE : EDIT;
  }
}
