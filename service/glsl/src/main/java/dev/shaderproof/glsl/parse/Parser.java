package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.preprocess.Preprocessor;
import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.preprocess.Transcript;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Expression;
import dev.shaderproof.glsl.syntax.Statement;
import dev.shaderproof.glsl.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses one shader. It reports every independent syntax error, and always gives a tree. */
public final class Parser {
  private final Preprocessor preprocessor;
  private final Cursor cursor;
  private final Recovery recovery;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final StatementParser statements;
  private final Language languageAtTop;
  private Language language;
  private boolean finished;
  private @Nullable Declaration firstAfterMissingInclude;
  private final List<Declaration> kept = new ArrayList<>();
  private final List<Integer> directivesBefore = new ArrayList<>();

  /**
   * Reads up to the first token.
   *
   * @param maxHeight the tallest tree that the caller's stack can walk; beyond it, parsing throws
   *     {@link TallTreeException}
   */
  public Parser(Preprocessor preprocessor, Diagnostics diagnostics, int maxHeight) {
    this.preprocessor = preprocessor;
    cursor = new Cursor(preprocessor, diagnostics, maxHeight);
    recovery = new Recovery(cursor);
    expressions = new ExpressionParser(cursor);
    declarations = new DeclarationParser(cursor, expressions);
    statements = new StatementParser(cursor, expressions, declarations, recovery);
    languageAtTop = cursor.language;
    language = languageAtTop;
  }

  /** The language after the directives that come before all code. */
  public Language languageAtTop() {
    return languageAtTop;
  }

  /**
   * The declarations up to the end of the shader.
   *
   * @param linked whether it is part of a program; if not, it may be a library of macros alone
   */
  public TranslationUnit translationUnit(boolean linked) {
    if (cursor.at(TokenKind.END)
        && (linked || !preprocessor.definesMacros())
        && !cursor.diagnostics.hasErrors()
        && !cursor.language.allows(Feature.EMPTY_SHADERS)) {
      cursor.diagnostics.report(SyntaxRule.EMPTY_SHADER, Span.NONE);
    }
    return new TranslationUnit(this, TokenKind.END);
  }

  /** Parses declarations up to a {@code ?}, which cannot start one, and passes over it. */
  public TranslationUnit declarationsBeforeQuestionMark() {
    TranslationUnit unit = new TranslationUnit(this, TokenKind.QUESTION);
    unit.remaining();
    cursor.take();
    finished = true;
    return unit;
  }

  /** Parses all that is left as one expression, which may end with a semicolon. */
  public Expression lastExpression() {
    try {
      Expression expression = expressions.expression();
      cursor.accept(TokenKind.SEMICOLON);
      if (!cursor.at(TokenKind.END)) {
        throw cursor.unexpected("an operator or the end of the expression");
      }
      return expression;
    } catch (SyntaxException e) {
      return new Expression.Invalid(cursor.token.span());
    }
  }

  /** All that has been parsed. It is empty unless the preprocessor keeps a transcript. */
  public SyntaxTree tree() {
    Transcript transcript = preprocessor.transcript();
    return new SyntaxTree(
        languageAtTop, kept, transcript.directives(), directivesBefore, transcript.macroUses());
  }

  @Nullable Declaration firstAfterMissingInclude() {
    return firstAfterMissingInclude;
  }

  @Nullable Span invariantAll() {
    return preprocessor.invariantAll();
  }

  /** Adds what the next declaration comes to, which may be nothing; false if there is no next. */
  boolean parseNext(TokenKind end, Collection<Declaration> parsed) {
    if (finished || cursor.at(TokenKind.END) || cursor.at(end)) {
      return false;
    }
    Span first = cursor.settle().span();
    int directives = preprocessor.transcript().directiveCount();
    List<Declaration> found = new ArrayList<>(1);
    declaration(found);
    if (cursor.language != language) {
      language = cursor.language;
      found.add(0, new Declaration.LanguageChange(language, first));
    }
    for (int i = 0; i < found.size(); i++) {
      Declaration declaration = found.get(i);
      if (firstAfterMissingInclude == null && preprocessor.isIncludeMissing()) {
        firstAfterMissingInclude = declaration;
      }
      parsed.add(declaration);
      if (preprocessor.transcript().isKept()) {
        kept.add(declaration);
        directivesBefore.add(directives);
      }
    }
    return true;
  }

  private void declaration(List<Declaration> all) {
    Token first = cursor.token;
    if (cursor.accept(TokenKind.SEMICOLON)) {
      reportStraySemicolon(first);
      return;
    }
    try {
      Declaration declaration = declarations.declaration();
      if (!(declaration instanceof Declaration.Function header)) {
        all.add(declaration);
      } else if (cursor.at(TokenKind.LEFT_BRACE)) {
        define(header, all);
      } else {
        if (!cursor.accept(TokenKind.SEMICOLON)) {
          throw cursor.unexpected("'{' or ';'");
        }
        all.add(header);
      }
    } catch (SyntaxException e) {
      cursor.level = 0;
      cursor.nesting = 0;
      Declaration invalid = recovery.skipStatement(first, e);
      boolean strayed = first.startsLine() && !first.isFlushLeft();
      all.add(strayed || cursor.at(TokenKind.RIGHT_BRACE) ? recovery.skipIndented(first) : invalid);
    }
  }

  private void define(Declaration.Function first, List<Declaration> all) {
    for (Declaration.Function header = first; header != null; header = statements.takeIntruder()) {
      Statement.Block body = statements.block();
      all.add(
          new Declaration.Function(
              header.qualifiers(),
              header.returnType(),
              header.name(),
              header.parameters(),
              body,
              header.span().to(body.span())));
    }
  }

  private void reportStraySemicolon(Token semicolon) {
    Feature feature = Feature.EMPTY_GLOBAL_DECLARATIONS;
    Language language = cursor.language;
    if (!language.allows(Feature.TOLERATED_GLOBAL_SEMICOLONS)) {
      cursor.diagnostics.report(
          SyntaxRule.STRAY_SEMICOLON, semicolon.span(), feature.message(language));
    } else if (!language.allows(feature)) {
      cursor.diagnostics.report(SyntaxRule.NONPORTABLE_SEMICOLON, semicolon.span());
    }
  }
}
