package dev.shaderproof.glsl;

import dev.shaderproof.glsl.diagnostic.Severity;
import dev.shaderproof.glsl.source.Note;
import dev.shaderproof.glsl.source.Place;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A finding, on the user's own lines.
 *
 * @param file the place's file or else the shader's name; null if it concerns the whole program
 * @param place null if it concerns no stretch of the user's text
 * @param notes the other side of a conflict, then the macros and includes that it came through
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    @Nullable String hint,
    @Nullable String file,
    @Nullable Place place,
    List<Note> notes) {

  @Override
  public String toString() {
    String where = place == null ? file : file + ":" + place.line() + ":" + place.column();
    String text = severity.name().toLowerCase(Locale.ROOT) + ": " + message + " [" + code + "]";
    return (where == null ? "" : where + ": ") + text + (hint == null ? "" : " (" + hint + ")");
  }
}
