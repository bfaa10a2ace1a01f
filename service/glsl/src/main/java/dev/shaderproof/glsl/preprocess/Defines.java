package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.source.Span;
import java.util.Map;

/** The macros that a job defines for all its shaders. */
final class Defines {
  private Defines() {}

  /** One {@code #define} line for each; those that would not be exactly that are reported. */
  static String asDirectives(Map<String, String> defines, Diagnostics diagnostics) {
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> define : defines.entrySet()) {
      String name = define.getKey();
      String line = name + ' ' + define.getValue();
      if (!isMacroName(name)) {
        diagnostics
            .report(PreprocessRule.INVALID_DEFINE, Span.NONE, name.strip(), "is not a macro's name")
            .hint("a name looks like 'STEPS' or 'SQUARE(x)'");
      } else if (line.indexOf('\n') >= 0 || line.indexOf('\r') >= 0) {
        diagnostics.report(PreprocessRule.INVALID_DEFINE, Span.NONE, name, "holds a line break");
      } else {
        // A backslash at the end must not continue the line.
        text.append("#define ").append(line).append(line.endsWith("\\") ? " \n" : "\n");
      }
    }
    return text.toString();
  }

  private static boolean isMacroName(String name) {
    int end = name.endsWith(")") ? name.indexOf('(') : name.length();
    for (int i = 0; i < end; i++) {
      if (!Lexer.isWordPart(name.charAt(i))) {
        return false;
      }
    }
    return end > 0 && !Character.isDigit(name.charAt(0));
  }
}
