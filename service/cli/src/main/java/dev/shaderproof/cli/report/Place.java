package dev.shaderproof.cli.report;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Where a diagnostic or one of its related places is, as far as that is known. */
record Place(
    String file,
    @Nullable Integer line,
    @Nullable Integer column,
    @Nullable Integer endLine,
    @Nullable Integer endColumn) {

  /** Gives "glow.frag:4:17". */
  String label() {
    if (line == null) {
      return file;
    }
    return file + ":" + line + (column == null ? "" : ":" + column);
  }

  /** The column just past the part that lies on the first line. */
  int endOnFirstLine() {
    return spansLines() ? Integer.MAX_VALUE : requireNonNullElse(endColumn, 0);
  }

  boolean spansLines() {
    return endLine != null && line != null && endLine > line;
  }
}
