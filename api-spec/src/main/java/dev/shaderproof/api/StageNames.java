package dev.shaderproof.api;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that people give to stages, in file names and on command lines. */
public final class StageNames {
  private StageNames() {}

  /** The stage of {@code glow.frag}, {@code GLOW.FS} or {@code glow.frag.glsl}. */
  public static Optional<Stage> ofFile(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (name.endsWith(".glsl")) {
      name = name.substring(0, name.length() - ".glsl".length());
    }
    int dot = name.lastIndexOf('.');
    return dot < 0 ? Optional.empty() : ofWord(name.substring(dot + 1));
  }

  /** The stage of {@code frag}, {@code fs} or {@code fragment}. */
  public static Optional<Stage> ofWord(String word) {
    return Optional.ofNullable(lookUp(word.toLowerCase(Locale.ROOT)));
  }

  /** The usual file extension of a stage, without the dot. */
  public static String extension(Stage stage) {
    return switch (stage) {
      case VERTEX -> "vert";
      case TESS_CONTROL -> "tesc";
      case TESS_EVALUATION -> "tese";
      case GEOMETRY -> "geom";
      case FRAGMENT -> "frag";
      case COMPUTE -> "comp";
    };
  }

  // Not "cs": a walk through a game's folders would take its C# for compute shaders.
  private static @Nullable Stage lookUp(String word) {
    return switch (word) {
      case "vert", "vs", "vsh", "vertex" -> Stage.VERTEX;
      case "tesc", "tcs", "tess-control" -> Stage.TESS_CONTROL;
      case "tese", "tes", "tess-evaluation" -> Stage.TESS_EVALUATION;
      case "geom", "gs", "gsh", "geometry" -> Stage.GEOMETRY;
      case "frag", "fs", "fsh", "fragment" -> Stage.FRAGMENT;
      case "comp", "compute" -> Stage.COMPUTE;
      default -> null;
    };
  }
}
