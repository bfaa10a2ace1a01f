package dev.shaderproof.engine.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the calls in a source that are made of literals alone, such as {@code mat2(mat3(2.0))}.
 * These are only guesses: the constant folder decides which of them are constants.
 */
final class ConstantSuspects {
  private static final int MAX_LENGTH = 400;
  private static final Pattern COMMENT =
      Pattern.compile("//[^\n]*+|/\\*.*?(?:\\*/|\\z)", Pattern.DOTALL);
  private static final Pattern CALL = Pattern.compile("(?<![\\w.])[a-z]\\w*+\\s*+\\(");
  private static final Pattern VARIABLE =
      Pattern.compile("(?<![\\w.])(?!(?:true|false)\\b)[A-Za-z_]\\w*+(?!\\s*+\\()");

  // No driver gets a vector of plain numbers wrong, and shaders are full of them.
  private static final Pattern PLAIN =
      Pattern.compile("(?:[iub]?vec\\d|float|u?int)\\s*\\([-\\d.,uf\\s]*\\)|\\w+\\s*\\(\\s*\\)");

  /** A call, and where it starts. */
  record Suspect(String text, int line, int column) {}

  private ConstantSuspects() {}

  static List<Suspect> in(String source, int most) {
    String code = withoutComments(source.replace("\r\n", "\n").replace('\r', '\n'));
    Map<String, Suspect> suspects = new LinkedHashMap<>();
    Matcher call = CALL.matcher(code);
    int from = 0;
    while (suspects.size() < most && call.find(from)) {
      int start = call.start();
      int end = closing(code, start);
      String text = code.substring(start, end).replace('\n', ' ');
      boolean literal = end > start && !VARIABLE.matcher(text).find();
      if (literal && !PLAIN.matcher(text).matches() && !suspects.containsKey(text)) {
        int line = 1 + (int) code.chars().limit(start).filter(c -> c == '\n').count();
        suspects.put(text, new Suspect(text, line, start - code.lastIndexOf('\n', start)));
      }
      from = literal ? end : call.end();
    }
    return List.copyOf(suspects.values());
  }

  private static String withoutComments(String source) {
    return COMMENT.matcher(source).replaceAll(comment -> comment.group().replaceAll("[^\n]", " "));
  }

  /** Just past the bracket that closes the call, or its start if none does soon. */
  private static int closing(String code, int start) {
    int depth = 0;
    for (int i = start; i < Math.min(code.length(), start + MAX_LENGTH); i++) {
      if (code.charAt(i) == '(') {
        depth++;
      } else if (code.charAt(i) == ')' && --depth == 0) {
        return i + 1;
      }
    }
    return start;
  }
}
