package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.language.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the overloads of one name, and which of them a shader sees. */
final class OverloadSet {
  private record View(Language language, List<BuiltinFunction> overloads) {}

  /** The tens from 100 to 460. */
  private static final int VERSIONS = 37;

  private final List<BuiltinFunction> all;

  /** For each overload, the first one with the same parameters, which may be itself. */
  private final int[] firstAlike;

  /** The last answer for each stage and version. Threads may race, since a view never changes. */
  private final @Nullable View[] last = new View[Stage.values().length * VERSIONS];

  OverloadSet(List<Table.Row> rows) {
    List<BuiltinFunction> overloads = new ArrayList<>();
    for (Table.Row row : rows) {
      Prototypes.expand(row, overloads);
    }
    all = List.copyOf(overloads);
    firstAlike = new int[all.size()];
    for (int i = 0; i < firstAlike.length; i++) {
      while (!all.get(firstAlike[i]).hasParametersOf(all.get(i))) {
        firstAlike[i]++;
      }
    }
  }

  List<BuiltinFunction> all() {
    return all;
  }

  /** Of several available overloads with the same parameters, only the first is seen. */
  List<BuiltinFunction> availableIn(Language language) {
    int slot = language.stage().ordinal() * VERSIONS + language.version().number() / 10 % VERSIONS;
    View view = last[slot];
    if (view == null || !view.language().allowsTheSameAs(language)) {
      List<BuiltinFunction> available = new ArrayList<>(all.size());
      boolean[] seen = new boolean[all.size()];
      for (int i = 0; i < seen.length; i++) {
        if (!seen[firstAlike[i]] && all.get(i).scope().includes(language)) {
          seen[firstAlike[i]] = true;
          available.add(all.get(i));
        }
      }
      view = new View(language, Collections.unmodifiableList(available));
      last[slot] = view;
    }
    return view.overloads();
  }
}
