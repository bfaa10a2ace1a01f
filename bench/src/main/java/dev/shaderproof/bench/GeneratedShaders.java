package dev.shaderproof.bench;

import dev.shaderproof.glsl.ShaderSource;
import dev.shaderproof.glsl.language.Stage;

/** Valid shaders of any size. */
final class GeneratedShaders {

  private GeneratedShaders() {}

  /** One function whose locals are each set in an {@code if} and in its {@code else}. */
  static ShaderSource locals(int count) {
    StringBuilder text =
        new StringBuilder(
            "#version 330\nuniform bool flag;\nout float sum;\nvoid main() {\nsum = 0.0;\n");
    for (int i = 0; i < count; i++) {
      text.append(
          "float v@; if (flag) { v@ = 1.0; } else { v@ = 2.0; } sum += v@;\n"
              .replace("@", "" + (100_000 + i)));
    }
    return ShaderSource.of(Stage.FRAGMENT, "locals.frag", text + "}\n");
  }

  /** A shader of equal parts of 11 lines, each with a macro, a struct, a uniform and a function. */
  static ShaderSource functions(int parts) {
    String part =
        """
        #define GAIN_@(x) ((x) * 0.5 + 0.25)
        struct Light@ { vec3 direction; float power[2]; };
        uniform Light@ light@;
        vec3 shade@(vec3 normal) {
          vec3 sum = vec3(0.0);
          for (int i = 0; i < 2; i++) {
            float lit = max(dot(normal, light@.direction), 0.0);
            if (lit > 0.1) { sum += GAIN_@(lit) * light@.power[i] * normal.zyx; }
          }
          return mix(sum, shade$(normal), 0.5);
        }
        """;
    StringBuilder text = new StringBuilder("#version 330\nout vec4 color;\n");
    text.append("vec3 shade10000(vec3 normal) { return normal; }\n");
    int number = 10_000;
    for (int i = 0; i < parts; i++, number++) {
      text.append(part.replace("$", "" + number).replace("@", "" + (number + 1)));
    }
    text.append("void main() { color = shade" + number + "(gl_FragCoord.xyz).xyzz; }\n");
    return ShaderSource.of(Stage.FRAGMENT, "generated.frag", text.toString());
  }
}
