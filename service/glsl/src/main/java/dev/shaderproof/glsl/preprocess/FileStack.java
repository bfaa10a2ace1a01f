package dev.shaderproof.glsl.preprocess;

import dev.shaderproof.glsl.diagnostic.CheckLimit;
import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.diagnostic.LimitExceededException;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.source.SourceFile;
import dev.shaderproof.glsl.source.SourceMap;
import dev.shaderproof.glsl.source.SourcePart;
import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which file is being read: the request's macros, then each part, with includes in between. */
final class FileStack {
  /** What an include costs besides its text, so that empty files cannot be read without end. */
  private static final int INCLUDE_COST = 128;

  final List<Reading> parts = new ArrayList<>(1);

  /** The request's macros, as lines of {@code #define}. */
  final String definitions;

  /** The {@code #extension} lines that start a part but follow the code of an earlier one. */
  final StringBuilder hoistedExtensions = new StringBuilder();

  private final Environment environment;
  private final WordTable words;
  private final Diagnostics diagnostics;
  private final Transcript transcript;
  private final Set<String> readOnlyOnce = new HashSet<>();
  private final Set<SourceFile> judged = new HashSet<>();
  private Reading current;
  private int nextPart;
  private int lastSourceNumber;
  private boolean includeMissing;
  private @Nullable Token end;

  FileStack(
      List<SourcePart> texts,
      Environment environment,
      WordTable words,
      Diagnostics diagnostics,
      Transcript transcript) {
    this.transcript = transcript;
    this.environment = environment;
    this.words = words;
    this.diagnostics = diagnostics;
    boolean first = true;
    for (SourcePart part : texts) {

      int number = first && !part.generated() ? 0 : ++lastSourceNumber;
      first &= part.generated();
      parts.add(open(new SourceFile(part), part.generated(), number));
    }
    definitions = Defines.asDirectives(environment.defines, diagnostics);

    current = definitions.isEmpty() ? parts.get(nextPart++) : openDefinitions();
  }

  private Reading openDefinitions() {
    return open(new SourceFile("", definitions), true, 0);
  }

  private Reading open(SourceFile file, boolean generated, int number) {
    SourceMap sources = environment.sources;
    int base = generated ? sources.addGenerated(file) : sources.addFile(file, Span.NONE);
    return new Reading(file, generated, base, number, words, null);
  }

  /** Counts the shader's own text against the job's limit. Includes are counted as they come. */
  void charge() {
    environment.spendCharacters(definitions.length(), Span.NONE);
    for (Reading part : parts) {
      environment.spendCharacters(part.file.text().length(), Span.NONE);
    }
  }

  Reading current() {
    return current;
  }

  boolean hasSeveral() {
    return lastSourceNumber > 0;
  }

  boolean isIncludeMissing() {
    return includeMissing;
  }

  /** Goes on to what follows the file that has ended; false if nothing does. */
  boolean leave(Language language) {
    // Only an include can be read twice.
    if (current.includer == null || judged.add(current.file)) {
      judge(current, language);
    }
    if (current.includer != null) {
      current = current.includer;
    } else if (nextPart < parts.size()) {
      current = parts.get(nextPart++);
    } else {
      return false;
    }
    return true;
  }

  /** The one token that ends the shader. Where text was lost, nothing more is said at it. */
  Token end(Token last, boolean textLost) {
    if (end == null) {
      end = last;
    }
    if (textLost) {
      end.markReported();
    }
    return end;
  }

  private void judge(Reading reading, Language language) {
    for (SourceFile.Repair repair : reading.file.repairs()) {
      int position = reading.base + repair.offset();
      diagnostics
          .report(PreprocessRule.FILE_ENCODING, new Span(position, position), repair.problem())
          .hint(repair.remedy());
    }
    Span comment = reading.lexer.openComment();
    if (!comment.isNone()) {
      diagnostics.report(PreprocessRule.UNTERMINATED_COMMENT, comment);
    }
    Span backslash = reading.lexer.firstContinuation();
    if (!backslash.isNone()
        && !reading.generated
        && !language.isWebGl()
        && !language.allows(Feature.LINE_CONTINUATION)) {
      diagnostics
          .report(PreprocessRule.NONPORTABLE_LINE_CONTINUATION, backslash, language.version())
          .hint(Feature.LINE_CONTINUATION.hint(language));
    }
  }

  void include(DirectiveLine line) {
    Token first = line.next();
    String name = current.lexer.fileName(first);
    if (name == null) {
      line.reportExpected("a file's name in quotes or angle brackets", first);
      includeMissing = true;
      return;
    }
    Span span = new Span(first.start, current.base + line.endOffset());
    line.expectEnd();
    line.skipRest();
    SourceFile file = environment.includes.find(name, current.file.name());
    transcript.include(line, name, file, span);
    if (file == null) {
      diagnostics
          .report(PreprocessRule.INCLUDE_NOT_FOUND, span, name)
          .hint("if it is in another folder, name that with -I, or in 'includeDirs'")
          .suggest(name, environment.includes.names());
      includeMissing = true;
    } else if (readOnlyOnce.contains(file.name())) {
      omit(line);
    } else {
      enter(file, line, span);
    }
  }

  private void enter(SourceFile file, DirectiveLine line, Span span) {
    int maxDepth = environment.limits.maxIncludeDepth();
    if (current.depth >= maxDepth) {
      LimitExceededException exceeded =
          new LimitExceededException(
              span, "the nesting of includes", CheckLimit.INCLUDE_DEPTH, maxDepth);
      exceeded.finding().hint("a file that includes itself needs a guard or '#pragma once'");
      throw exceeded;
    }
    environment.spendCharacters(file.text().length() + INCLUDE_COST, span);
    int base = environment.sources.addFile(file, span);
    Reading included = new Reading(file, false, base, ++lastSourceNumber, words, current);
    current.edits.add(new Reading.Include(line.startOffset(), line.endOffset(), included));
    current = included;
  }

  void readOnlyOnce(DirectiveLine line) {
    readOnlyOnce.add(current.file.name());
    line.skipRest();
    omit(line);
  }

  /** Moves a line that has been read to the top, where drivers want it. */
  void hoist(DirectiveLine line) {
    hoistedExtensions
        .append(current.file.text(), line.startOffset(), line.endOffset())
        .append('\n');
    omit(line);
  }

  private void omit(DirectiveLine line) {
    current.edits.add(new Reading.Omit(line.startOffset(), line.endOffset()));
  }
}
