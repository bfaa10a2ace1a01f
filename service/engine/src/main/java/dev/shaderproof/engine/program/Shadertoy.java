package dev.shaderproof.engine.program;

import dev.shaderproof.api.Job;
import dev.shaderproof.api.Stage;
import dev.shaderproof.api.Texture;
import dev.shaderproof.api.TextureKind;
import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.source.SourcePart;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wraps {@code mainImage} in what Shadertoy puts around it. */
public final class Shadertoy {
  /** How many {@code iChannel} samplers there are. */
  public static final int CHANNELS = 4;

  // Not "fragColor", which the user's code may declare.
  private static final String OUTPUT = "shaderproof_fragColor";

  private static final String PRELUDE =
      """
      precision highp float;
      precision highp int;
      precision highp sampler2D;
      precision highp sampler3D;
      precision highp samplerCube;
      #define HW_PERFORMANCE 1
      uniform vec3 iResolution;
      uniform float iTime;
      uniform float iTimeDelta;
      uniform int iFrame;
      uniform float iFrameRate;
      uniform vec4 iMouse;
      uniform vec4 iDate;
      uniform float iSampleRate;
      uniform vec3 iChannelResolution[4];
      uniform float iChannelTime[4];
      out vec4 shaderproof_fragColor;
      """;

  private static final String MAIN =
      """
      void main() {
        vec4 shaderproof_color = vec4(0.0, 0.0, 0.0, 1.0);
        mainImage(shaderproof_color, gl_FragCoord.xy);
        shaderproof_fragColor = shaderproof_color;
      """;

  private Shadertoy() {}

  /** The name of a fragment output as users know it. */
  public static String shownName(String output) {
    return output.equals(OUTPUT) ? "fragColor" : output;
  }

  /**
   * Wraps each fragment shader.
   *
   * @param opaque whether alpha is ignored, as it is in the final image
   */
  static List<ShaderSource> wrap(
      List<ShaderSource> units, Job job, Map<String, Texture> textures, boolean opaque) {
    List<ShaderSource> wrapped = new ArrayList<>();
    for (ShaderSource unit : units) {
      if (Sources.stageOf(unit) != Stage.FRAGMENT) {
        wrapped.add(unit);
        continue;
      }
      List<SourcePart> parts = new ArrayList<>();
      parts.add(SourcePart.wrapper(prelude(textures)));
      if (job.common() != null) {
        parts.add(SourcePart.user("common", job.common()));
      }
      parts.addAll(unit.parts());
      // A Common source by itself is a fair compilation unit.
      if (job.link() == null || job.link()) {
        parts.add(SourcePart.wrapper(MAIN + (opaque ? "  " + OUTPUT + ".a = 1.0;\n}\n" : "}\n")));
      }
      wrapped.add(new ShaderSource(unit.stage(), unit.name(), parts));
    }
    return wrapped;
  }

  private static String prelude(Map<String, Texture> textures) {
    StringBuilder text = new StringBuilder("#version 300 es\n").append(PRELUDE);
    for (int i = 0; i < CHANNELS; i++) {
      String name = "iChannel" + i;
      text.append("uniform ").append(sampler(textures.get(name))).append(' ').append(name);
      text.append(";\n");
    }
    return text.toString();
  }

  private static String sampler(@Nullable Texture texture) {
    if (texture == null) {
      return "sampler2D";
    }
    if (texture.kind() == TextureKind.TEXTURE_3D) {
      return "sampler3D";
    }
    boolean sixFaces =
        texture.kind() == null && texture.images() != null && texture.images().size() == 6;
    return sixFaces || texture.kind() == TextureKind.CUBE ? "samplerCube" : "sampler2D";
  }
}
