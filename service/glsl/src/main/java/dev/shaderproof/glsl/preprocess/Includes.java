package dev.shaderproof.glsl.preprocess;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Set;
import dev.shaderproof.glsl.source.SourceFile;
import java.util.TreeSet;

/** The files that {@code #include} may name. Nothing here ever looks at a disk. */
final class Includes {
  private final Map<String, String> texts;
  private final Map<String, SourceFile> opened = new HashMap<>();
  private @Nullable Map<String, String> namesByPath;

  Includes(Map<String, String> texts) {
    this.texts = texts;
  }

  /** Looks beside the including file, then for the name as written. */
  @Nullable SourceFile find(String name, String includer) {
    String key = null;
    int folderEnd = Math.max(includer.lastIndexOf('/'), includer.lastIndexOf('\\')) + 1;
    if (folderEnd > 0 && !name.startsWith("/")) {
      key = keyOf(includer.substring(0, folderEnd) + name);
    }
    if (key == null) {
      key = keyOf(name);
    }
    String text = key == null ? null : texts.get(key);
    if (key == null || text == null) {
      return null;
    }
    SourceFile file = opened.get(key);
    if (file == null) {
      file = new SourceFile(key, text);
      opened.put(key, file);
    }
    return file;
  }

  Set<String> names() {
    return texts.keySet();
  }

  private @Nullable String keyOf(String path) {
    if (texts.containsKey(path)) {
      return path;
    }
    if (namesByPath == null) {
      namesByPath = new HashMap<>();
      for (String name : new TreeSet<>(texts.keySet())) {
        namesByPath.putIfAbsent(normalize(name), name);
      }
    }
    return namesByPath.get(normalize(path));
  }

  /** Resolves {@code .} and {@code ..}, and drops a leading slash. */
  private static String normalize(String path) {
    ArrayDeque<String> steps = new ArrayDeque<>();
    for (String step : path.replace('\\', '/').split("/", -1)) {
      if (step.equals("..") && !steps.isEmpty() && !steps.getLast().equals("..")) {
        steps.removeLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.addLast(step);
      }
    }
    return String.join("/", steps);
  }
}
