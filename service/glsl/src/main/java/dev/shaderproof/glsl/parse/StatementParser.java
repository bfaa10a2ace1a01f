package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Expression;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses statements. One with an error becomes an invalid declaration, and the next is parsed. */
final class StatementParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final DeclarationParser declarations;
  private final Recovery recovery;

  /** A function that began in the first column of another's body, and so ended all its blocks. */
  private Declaration.@Nullable Function intruder;

  private boolean unclosedReported;

  /** The start of the innermost statement, or the end of the last one within it. */
  private Token unsettled;

  StatementParser(
      Cursor cursor,
      ExpressionParser expressions,
      DeclarationParser declarations,
      Recovery recovery) {
    this.cursor = cursor;
    this.expressions = expressions;
    this.declarations = declarations;
    this.recovery = recovery;
    this.unsettled = cursor.token;
  }

  /** The header of the function that cut the last body short, if one did. Its body is next. */
  Declaration.@Nullable Function takeIntruder() {
    Declaration.Function header = intruder;
    intruder = null;
    unclosedReported = false;
    return cursor.at(TokenKind.LEFT_BRACE) ? header : null;
  }

  Statement.Block block() {
    Token open = cursor.expect(TokenKind.LEFT_BRACE);
    List<Statement> statements = new ArrayList<>(2);
    while (intruder == null && !cursor.at(TokenKind.RIGHT_BRACE) && !cursor.at(TokenKind.END)) {
      statements.add(statement());
    }
    if (intruder != null || !cursor.accept(TokenKind.RIGHT_BRACE)) {
      if (!unclosedReported && !cursor.token.isReported()) {
        cursor.diagnostics.report(SyntaxRule.UNCLOSED_BRACE, open.span());
      }
      unclosedReported = true;
    }
    return new Statement.Block(statements, cursor.since(open));
  }

  private Statement statement() {
    Token first = cursor.token;
    int level = cursor.level;
    int nesting = cursor.nesting;
    try {
      cursor.enter();
      unsettled = first;
      return unguarded(first);
    } catch (SyntaxException e) {
      Declaration invalid = recovery.skipStatement(first, unsettled, e);
      return new Statement.Declare(invalid, invalid.span());
    } finally {
      unsettled = cursor.settle();
      cursor.level = level;
      cursor.nesting = nesting;
    }
  }

  private Statement unguarded(Token first) {
    return switch (first.kind()) {
      case LEFT_BRACE -> block();
      case IF -> ifStatement();
      case FOR -> forStatement();
      case WHILE -> whileStatement();
      case DO -> doStatement();
      case SWITCH -> switchStatement();
      case CASE, DEFAULT -> caseLabel();
      case RETURN -> {
        cursor.take();
        boolean bare = cursor.at(TokenKind.SEMICOLON) || cursor.at(TokenKind.RIGHT_BRACE);
        Expression value = bare ? null : terminatedExpression();
        if (bare) {
          cursor.endOfStatement();
        }
        yield new Statement.Return(value, cursor.since(first));
      }
      case BREAK -> new Statement.Break(jump());
      case CONTINUE -> new Statement.Continue(jump());
      case DISCARD -> new Statement.Discard(jump());
      default -> simpleStatement();
    };
  }

  private Span jump() {
    Token keyword = cursor.take();
    cursor.endOfStatement();
    return cursor.since(keyword);
  }

  private Statement simpleStatement() {
    Token first = cursor.token;
    if (cursor.accept(TokenKind.SEMICOLON)) {
      return new Statement.Empty(first.span());
    }
    if (!declarations.isNext()) {
      Expression expression = terminatedExpression();
      return new Statement.Evaluate(expression, cursor.since(first));
    }
    Declaration declaration = declarations.declaration();
    if (declaration instanceof Declaration.Function function) {
      if (cursor.at(TokenKind.LEFT_BRACE)) {
        return nestedFunction(first, function);
      }
      cursor.endOfStatement();
    }
    return new Statement.Declare(declaration, declaration.span());
  }

  /** An expression, and the semicolon after it. */
  private Expression terminatedExpression() {
    Expression expression = expressions.expression();
    try {
      cursor.endOfStatement();
    } catch (SyntaxException e) {
      throw e.after(expression);
    }
    return expression;
  }

  private Statement nestedFunction(Token first, Declaration.Function header) {
    if (first.isFlushLeft()) {
      intruder = header;
      return new Statement.Empty(first.span());
    }
    cursor.diagnostics.report(SyntaxRule.NESTED_FUNCTION, header.name().span(), header.name());
    throw new SyntaxException();
  }

  private Statement ifStatement() {
    Token first = cursor.take();
    Expression condition = parenthesized();
    Statement then = statement();
    Statement otherwise = null;
    if (cursor.accept(TokenKind.ELSE)) {
      // A ladder of "else if" is flat to its reader, so it does not count as nesting.
      int ladder = cursor.at(TokenKind.IF) ? 1 : 0;
      cursor.nesting -= ladder;
      otherwise = statement();
      cursor.nesting += ladder;
    }
    return new Statement.If(condition, then, otherwise, cursor.since(first));
  }

  private Expression parenthesized() {
    return restOfParentheses(cursor.expect(TokenKind.LEFT_PAREN));
  }

  /** An error within the parentheses does not keep the statement's body from being checked. */
  private Expression restOfParentheses(Token open) {
    int level = cursor.level;
    int nesting = cursor.nesting;
    try {
      Expression inner = expressions.expression();
      if (!cursor.accept(TokenKind.RIGHT_PAREN)) {
        throw cursor.unexpected("')'").after(inner);
      }
      return inner;
    } catch (SyntaxException e) {
      if (!recovery.skipParentheses(open, 0)) {
        throw e;
      }
      cursor.level = level;
      cursor.nesting = nesting;
      return new Expression.Invalid(e.fragments(), cursor.since(open));
    }
  }

  /** After an error within the parentheses, the parts before it and the body are kept. */
  private Statement forStatement() {
    Token first = cursor.take();
    Token open = cursor.expect(TokenKind.LEFT_PAREN);
    int level = cursor.level;
    int nesting = cursor.nesting;
    Statement initializer = null;
    Statement.Condition condition = null;
    Expression step = null;
    try {
      initializer = simpleStatement();
      if (intruder != null) {
        return initializer;
      }
      condition = cursor.at(TokenKind.SEMICOLON) ? null : condition();
      cursor.expect(TokenKind.SEMICOLON);
      step = cursor.at(TokenKind.RIGHT_PAREN) ? null : expressions.expression();
      cursor.expect(TokenKind.RIGHT_PAREN);
    } catch (SyntaxException e) {
      if (!recovery.skipParentheses(open, 2)) {
        throw e;
      }
      cursor.level = level;
      cursor.nesting = nesting;
      if (initializer == null) {
        Declaration invalid = recovery.invalid(open, e);
        initializer = new Statement.Declare(invalid, invalid.span());
      } else {
        // What stands just before the error may be cut short, so it is kept but not judged.
        if (step != null) {
          e.after(step);
        }
        if (condition != null && condition.variable() == null) {
          e.after(condition.test());
          condition = null;
        }
        step = new Expression.Invalid(e.fragments(), cursor.since(open));
      }
    }
    Statement body = statement();
    return new Statement.For(initializer, condition, step, body, cursor.since(first));
  }

  private Statement whileStatement() {
    Token first = cursor.take();
    Token open = cursor.expect(TokenKind.LEFT_PAREN);
    Statement.Condition condition;
    if (declarations.isNext()) {
      condition = condition();
      cursor.expect(TokenKind.RIGHT_PAREN);
    } else {
      condition = new Statement.Condition(null, restOfParentheses(open));
    }
    Statement body = statement();
    return new Statement.While(condition, body, cursor.since(first));
  }

  private Statement.Condition condition() {
    if (!declarations.isNext()) {
      return new Statement.Condition(null, expressions.expression());
    }
    Declaration.Variables variable = declarations.conditionVariable();
    Name name = variable.declarators().get(0).name();
    return new Statement.Condition(variable, new Expression.Identifier(name.text(), name.span()));
  }

  private Statement doStatement() {
    Token first = cursor.take();
    Statement body = statement();
    if (intruder != null) {
      return body;
    }
    if (!cursor.accept(TokenKind.WHILE)) {
      throw cursor.unexpected("'while'");
    }
    Expression condition = parenthesized();
    cursor.endOfStatement();
    return new Statement.DoWhile(body, condition, cursor.since(first));
  }

  private Statement switchStatement() {
    Token first = cursor.take();
    if (first.isReported()) {
      // The version has no switch, and so no "case" either.
      throw new SyntaxException();
    }
    Expression selector = parenthesized();
    List<Statement> body = block().statements();
    return new Statement.Switch(selector, body, cursor.since(first));
  }

  private Statement caseLabel() {
    Token first = cursor.take();
    Expression value = first.kind() == TokenKind.CASE ? expressions.expression() : null;
    cursor.expect(TokenKind.COLON);
    return new Statement.CaseLabel(value, cursor.since(first));
  }
}
