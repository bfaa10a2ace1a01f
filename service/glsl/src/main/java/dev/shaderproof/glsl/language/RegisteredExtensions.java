package dev.shaderproof.glsl.language;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Shading-language extensions that exist but are not modelled. A shader that enables one cannot be
 * judged by the checker alone. The list is read on first use.
 */
public final class RegisteredExtensions {
  private static final Set<String> UNMODELLED = read();

  private RegisteredExtensions() {}

  public static boolean isUnmodelled(String glName) {
    return UNMODELLED.contains(glName);
  }

  public static Set<String> unmodelled() {
    return Collections.unmodifiableSet(UNMODELLED);
  }

  private static Set<String> read() {
    try (InputStream in =
        RegisteredExtensions.class.getResourceAsStream("registered-extensions.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      Set<String> names = new LinkedHashSet<>();
      for (String line : text.split("\n", -1)) {
        if (line.startsWith("GL_")) {
          names.add(line.strip());
        }
      }
      return names;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
