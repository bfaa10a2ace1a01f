package dev.shaderproof.glsl.syntax;

import dev.shaderproof.glsl.diagnostic.Diagnostics;
import dev.shaderproof.glsl.language.Feature;
import dev.shaderproof.glsl.language.Language;
import dev.shaderproof.glsl.preprocess.Preprocessor;
import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Parses one shader. It reports every independent syntax error, and always gives a tree. */
public final class Parser {
  private final Preprocessor preprocessor;
  private final Cursor cursor;
  private final Recovery recovery;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final StatementParser statements;
  private final Language languageAtTop;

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
  }

  /** The language after the directives that come before all code. */
  public Language languageAtTop() {
    return languageAtTop;
  }

  /** Parses all that is left of the shader. */
  public TranslationUnit translationUnit() {
    List<Declaration> all = new ArrayList<>();
    if (cursor.at(TokenKind.END) && !cursor.diagnostics.hasErrors()) {
      cursor.diagnostics.report(SyntaxRule.EMPTY_SHADER, Span.NONE);
    }
    declarationsUpTo(TokenKind.END, all);
    return new TranslationUnit(all, preprocessor.invariantAll());
  }

  /** Parses declarations up to a {@code ?}, which cannot start one, and passes over it. */
  public TranslationUnit declarationsBeforeQuestionMark() {
    List<Declaration> all = new ArrayList<>();
    declarationsUpTo(TokenKind.QUESTION, all);
    cursor.take();
    return new TranslationUnit(all, null);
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

  private void declarationsUpTo(TokenKind end, List<Declaration> all) {
    Language language = languageAtTop;
    while (!cursor.at(TokenKind.END) && !cursor.at(end)) {
      int start = all.size();
      Span first = cursor.settle().span();
      declaration(all);
      if (cursor.language != language) {
        language = cursor.language;
        all.add(start, new Declaration.LanguageChange(language, first));
      }
    }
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
      Declaration invalid = recovery.skipStatement(first);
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
    if (language.isEs()) {
      cursor.diagnostics.report(
          SyntaxRule.STRAY_SEMICOLON, semicolon.span(), feature.message(language));
    } else if (!language.allows(feature)) {
      cursor.diagnostics.report(SyntaxRule.NONPORTABLE_SEMICOLON, semicolon.span());
    }
  }
}
