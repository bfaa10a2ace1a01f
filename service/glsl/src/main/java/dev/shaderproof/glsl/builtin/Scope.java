package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.language.Availability;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Where a built-in exists: versions and extensions, and a bit for each stage. */
record Scope(Availability availability, int stages) {
  private static final String NEEDS = "needs ";

  static int bit(Stage stage) {
    return 1 << stage.ordinal();
  }

  boolean includes(Language language) {
    return includes(language.stage()) && availability.isMetBy(language);
  }

  private boolean includes(Stage stage) {
    return (stages & bit(stage)) != 0;
  }

  /** What a shader outside all of these scopes would have to change; at least one is given. */
  static String hint(List<Scope> scopes, Language language) {
    Set<String> ways = new TreeSet<>();
    String noWay = null;
    int stagesHere = 0;
    int stagesAnywhere = 0;
    for (Scope scope : scopes) {
      stagesAnywhere |= scope.stages;
      if (scope.availability.isMetBy(language)) {
        stagesHere |= scope.stages;
      } else if (scope.includes(language.stage())) {
        String hint = scope.availability.hint(language);
        if (hint.startsWith(NEEDS)) {
          ways.add(hint.substring(NEEDS.length()));
        } else if (noWay == null || hint.startsWith("removed")) {
          noWay = hint;
        }
      }
    }
    if (noWay != null && noWay.startsWith("removed")) {
      return noWay;
    }
    if (!ways.isEmpty()) {
      // A version sorts before an extension, and an earlier version before a later one.
      return NEEDS + ways.iterator().next();
    }
    return noWay != null && stagesHere == 0
        ? noWay
        : onlyIn(stagesHere != 0 ? stagesHere : stagesAnywhere);
  }

  private static String onlyIn(int stages) {
    List<String> titles = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      if ((stages & bit(stage)) != 0) {
        titles.add(stage.title());
      }
    }
    String last = titles.remove(titles.size() - 1);
    String all = titles.isEmpty() ? last : String.join(", ", titles) + " and " + last;
    return "only " + all + " shaders have it";
  }
}
