package dev.shaderproof.engine.program;

import dev.shaderproof.glsl.language.Profile;
import dev.shaderproof.glsl.language.Version;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a vertex input or a varying is for, as far as its name tells. */
public enum VertexRole {
  POSITION("gl_Vertex"),
  NORMAL("gl_Normal"),
  TEXTURE_COORDINATE("gl_MultiTexCoord0"),
  COLOR("gl_Color");

  private final String legacyName;

  VertexRole(String legacyName) {
    this.legacyName = legacyName;
  }

  /** The input that has this role in a generated vertex shader of this version. */
  public String generatedName(Version version) {
    return version.profile() == Profile.COMPATIBILITY
        ? legacyName
        : "shaderproof_" + name().toLowerCase(Locale.ROOT);
  }

  /** The role that a name suggests, if any. */
  public static @Nullable VertexRole of(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (containsAny(lower, "instance", "offset", "tangent", "binorm", "secondary", "fog")) {
      return null;
    }
    if (containsAny(lower, "norm", "nrm") || lower.endsWith("nor")) {
      return NORMAL;
    }
    if (containsAny(lower, "col", "rgb")) {
      return COLOR;
    }
    boolean hasTex = lower.replace("vertex", "").contains("tex");
    if (hasTex || lower.contains("uv") || endsWithWord(name, "st") || endsWithWord(name, "tc")) {
      return TEXTURE_COORDINATE;
    }
    return containsAny(lower, "pos", "vert", "vtx") ? POSITION : null;
  }

  private static boolean containsAny(String text, String... parts) {
    for (String part : parts) {
      if (text.contains(part)) {
        return true;
      }
    }
    return false;
  }

  private static boolean endsWithWord(String name, String word) {
    int start = name.length() - word.length();
    return name.regionMatches(true, start, word, 0, word.length())
        && (start == 0
            || name.charAt(start - 1) == '_'
            || Character.isUpperCase(name.charAt(start)));
  }
}
