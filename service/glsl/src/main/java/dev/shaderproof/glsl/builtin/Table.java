package dev.shaderproof.glsl.builtin;

import dev.shaderproof.glsl.language.Language;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Rows of the form {@code name name...: declaration} under {@link Section} headings, indexed by
 * name. A name with {@code $} in it stands for one name for each word between the row's braces.
 */
final class Table {
  /** One name's declaration, still as text. */
  record Row(String name, String text, Section section) {}

  private final Map<String, List<Row>> byName = new HashMap<>(1024);

  Table(String... texts) {
    Section section = new Section("- -");
    for (String text : texts) {
      for (String line : split(text, '\n')) {
        if (line.charAt(0) == '@') {
          section = new Section(line.substring(1));
        } else if (line.charAt(0) != '#') {
          int colon = line.indexOf(':');
          String declaration = line.substring(colon + 2);
          for (String name : split(line.substring(0, colon), ' ')) {
            addEachShape(name, declaration, section);
          }
        }
      }
    }
  }

  /** The rows for a name, in the order written. */
  List<Row> rows(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The first row for a name under a heading that includes the shader, or null. */
  @Nullable Row firstRow(String name, Language language) {
    List<Row> rows = rows(name);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).section().scope().includes(language)) {
        return rows.get(i);
      }
    }
    return null;
  }

  Set<String> names() {
    return byName.keySet();
  }

  /** The pieces between separators, trimmed, without the empty ones. */
  static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int end = text.indexOf(separator, start);
      end = end < 0 ? text.length() : end;
      String piece = text.substring(start, end).trim();
      if (!piece.isEmpty()) {
        pieces.add(piece);
      }
      start = end + 1;
    }
    return pieces;
  }

  /** The words between a declaration's braces. */
  static List<String> shapes(String declaration) {
    return split(
        declaration.substring(declaration.indexOf('{') + 1, declaration.indexOf('}')), '|');
  }

  /** A declaration with one of its shapes in place of the braces. */
  static String withShape(String declaration, String shape) {
    return declaration.substring(0, declaration.indexOf('{'))
        + shape
        + declaration.substring(declaration.indexOf('}') + 1);
  }

  private void addEachShape(String name, String declaration, Section section) {
    if (name.indexOf('$') < 0) {
      add(new Row(name, declaration, section));
      return;
    }
    for (String shape : shapes(declaration)) {
      add(new Row(name.replace("$", shape), withShape(declaration, shape), section));
    }
  }

  private void add(Row row) {
    List<Row> rows = byName.get(row.name());
    if (rows == null) {
      rows = new ArrayList<>(4);
      byName.put(row.name(), rows);
    }
    rows.add(row);
  }
}
