package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.ArraySize;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Expression;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.Qualifier;
import dev.shaderproof.glsl.syntax.QualifierWord;
import dev.shaderproof.glsl.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;

/** Parses declarations and types. A function's body is left to the caller. */
final class DeclarationParser {
  private final Cursor cursor;
  private final ExpressionParser expressions;
  private final QualifierParser qualifierParser;

  DeclarationParser(Cursor cursor, ExpressionParser expressions) {
    this.cursor = cursor;
    this.expressions = expressions;
    this.qualifierParser = new QualifierParser(cursor, expressions);
  }

  /** Whether a declaration comes next, rather than an expression. */
  boolean isNext() {
    qualifierParser.promoteUnavailable();
    return switch (cursor.kind()) {
      case QUALIFIER, LAYOUT, SUBROUTINE, PRECISION, STRUCT -> true;
      case TYPE -> expressions.afterBrackets(cursor.peek()).kind() != TokenKind.LEFT_PAREN;
      case IDENTIFIER ->
          expressions.afterBrackets(cursor.peek()).kind() == TokenKind.IDENTIFIER
              || qualifierParser.isStrayWordNext();
      default -> false;
    };
  }

  /** A whole declaration; of a function, only up to the closing parenthesis. */
  Declaration declaration() {
    Token first = cursor.token;
    qualifierParser.promoteUnavailable();
    if (cursor.accept(TokenKind.PRECISION)) {
      QualifierWord precision = qualifierParser.precision();
      TypeSyntax type = type("a type");
      cursor.endOfStatement();
      return new Declaration.Precision(precision, type, cursor.since(first));
    }
    List<Qualifier> qualifiers = qualifierParser.qualifiers();
    if (!qualifiers.isEmpty()) {
      if (cursor.accept(TokenKind.SEMICOLON)) {
        return new Declaration.Defaults(qualifiers, cursor.since(first));
      }
      TokenKind second = cursor.at(TokenKind.IDENTIFIER) ? cursor.peek().kind() : TokenKind.END;
      if (second == TokenKind.LEFT_BRACE) {
        return block(first, qualifiers);
      }
      if (second == TokenKind.SEMICOLON || second == TokenKind.COMMA) {
        return requalification(first, qualifiers);
      }
    }
    TypeSyntax type = type(qualifiers.isEmpty() ? "a declaration" : "a type");
    if (cursor.at(TokenKind.IDENTIFIER) && cursor.peek().kind() == TokenKind.LEFT_PAREN) {
      Name name = cursor.takeName();
      List<Declaration.Parameter> parameters = parameters();
      return new Declaration.Function(
          qualifiers, type, name, parameters, null, cursor.since(first));
    }
    if (type instanceof TypeSyntax.Named && qualifiers.isEmpty() && cursor.nesting == 0) {
      rejectCodeOutsideFunctions();
    }
    List<Declaration.Declarator> declarators = new ArrayList<>(1);
    try {
      if (!cursor.at(TokenKind.SEMICOLON) && !lacksSemicolon(type)) {
        cursor.accept(TokenKind.COMMA);
        declarators(/* initializers= */ true, declarators);
      }
      cursor.endOfStatement();
    } catch (SyntaxException e) {
      boolean initialized =
          !declarators.isEmpty() && declarators.get(declarators.size() - 1).initializer() != null;
      throw initialized
          ? e.declaring(
              new Declaration.Variables(qualifiers, type, declarators, cursor.since(first)))
          : e;
    }
    return new Declaration.Variables(qualifiers, type, declarators, cursor.since(first));
  }

  /** The declaration in {@code while (bool b = f())}. */
  Declaration.Variables conditionVariable() {
    Token first = cursor.token;
    List<Qualifier> qualifiers = qualifierParser.qualifiers();
    TypeSyntax type = type("a type");
    Name name = cursor.name("a name");
    cursor.expect(TokenKind.ASSIGN);
    Declaration.Declarator declarator =
        new Declaration.Declarator(name, List.of(), expressions.initializer());
    return new Declaration.Variables(qualifiers, type, List.of(declarator), cursor.since(first));
  }

  /** After a lone name, these can only be a statement or a function without a type. */
  private void rejectCodeOutsideFunctions() {
    if (cursor.at(TokenKind.LEFT_PAREN)) {
      throw cursor.unexpected(
          "a name", "a function needs a return type, and a call must be inside a function");
    }
    if (cursor.at(TokenKind.DOT) || OperatorTokens.isAssignment(cursor.kind())) {
      throw cursor.unexpected("a name", "outside a function there can only be declarations");
    }
  }

  private boolean lacksSemicolon(TypeSyntax type) {
    return type instanceof TypeSyntax.Struct && !cursor.at(TokenKind.COMMA) && !isInstanceNext();
  }

  /** After a closing brace, a name on a later line may well start the next declaration. */
  private boolean isInstanceNext() {
    return cursor.at(TokenKind.IDENTIFIER)
        && !(cursor.token.startsLine() && cursor.peek().kind() == TokenKind.IDENTIFIER);
  }

  private void declarators(boolean initializers, List<Declaration.Declarator> declarators) {
    do {
      Name name = cursor.name("a name");
      List<ArraySize> sizes = expressions.arraySizes();
      Expression value = null;
      try {
        if (initializers && cursor.accept(TokenKind.ASSIGN)) {
          value = expressions.initializer();
        }
      } catch (SyntaxException e) {
        value = new Expression.Invalid(e.fragments(), cursor.previous.span());
        throw e;
      } finally {
        declarators.add(new Declaration.Declarator(name, sizes, value));
      }
    } while (cursor.accept(TokenKind.COMMA));
  }

  private Declaration requalification(Token first, List<Qualifier> qualifiers) {
    List<Name> names = new ArrayList<>();
    do {
      names.add(cursor.name("a variable's name"));
    } while (cursor.accept(TokenKind.COMMA));
    cursor.endOfStatement();
    return new Declaration.Requalify(qualifiers, names, cursor.since(first));
  }

  private Declaration block(Token first, List<Qualifier> qualifiers) {
    Name name = cursor.takeName();
    List<Declaration.Variables> members = members();
    Name instance = isInstanceNext() ? cursor.takeName() : null;
    List<ArraySize> sizes = instance == null ? List.of() : expressions.arraySizes();
    cursor.endOfStatement();
    return new Declaration.InterfaceBlock(
        qualifiers, name, members, instance, sizes, cursor.since(first));
  }

  private List<Declaration.Variables> members() {
    cursor.enter();
    cursor.expect(TokenKind.LEFT_BRACE);
    List<Declaration.Variables> members = new ArrayList<>();
    int level = cursor.level;
    int nesting = cursor.nesting;
    ListRecovery recovery = null;
    do {
      Token first = cursor.token;
      try {
        members.add(member());
      } catch (SyntaxException e) {
        recovery = recovery == null ? ListRecovery.inMembers(cursor, first) : recovery;
        if (recovery == null) {
          throw e;
        }
        members.add(recovery.skipMember(first));
        cursor.level = level;
        cursor.nesting = nesting;
      }
    } while (!cursor.accept(TokenKind.RIGHT_BRACE));
    cursor.leave();
    return members;
  }

  private Declaration.Variables member() {
    Token first = cursor.token;
    List<Qualifier> qualifiers = qualifierParser.qualifiers();
    TypeSyntax type = type("a member");
    List<Declaration.Declarator> declarators = new ArrayList<>(1);
    declarators(/* initializers= */ false, declarators);
    if (cursor.at(TokenKind.ASSIGN)) {
      throw cursor.unexpected("';'", "a member cannot have an initializer");
    }
    cursor.endOfStatement();
    return new Declaration.Variables(qualifiers, type, declarators, cursor.since(first));
  }

  private List<Declaration.Parameter> parameters() {
    cursor.expect(TokenKind.LEFT_PAREN);
    if (cursor.token.text().equals("void") && cursor.peek().kind() == TokenKind.RIGHT_PAREN) {
      cursor.take();
    }
    if (cursor.accept(TokenKind.RIGHT_PAREN)) {
      return List.of();
    }
    List<Declaration.Parameter> parameters = new ArrayList<>(4);
    int level = cursor.level;
    int nesting = cursor.nesting;
    ListRecovery recovery = null;
    do {
      Token first = cursor.token;
      try {
        parameters.add(parameter());
      } catch (SyntaxException e) {
        recovery = recovery == null ? ListRecovery.inParameters(cursor, first) : recovery;
        if (recovery == null) {
          throw e;
        }
        parameters.add(recovery.skipParameter(first));
        cursor.level = level;
        cursor.nesting = nesting;
      }
    } while (cursor.accept(TokenKind.COMMA));
    cursor.expect(TokenKind.RIGHT_PAREN);
    return parameters;
  }

  private Declaration.Parameter parameter() {
    Token first = cursor.token;
    List<Qualifier> qualifiers = qualifierParser.qualifiers();
    TypeSyntax type = type("a parameter");
    Name name = cursor.at(TokenKind.IDENTIFIER) ? cursor.takeName() : null;
    List<ArraySize> sizes = name == null ? List.of() : expressions.arraySizes();
    if (!cursor.at(TokenKind.COMMA) && !cursor.at(TokenKind.RIGHT_PAREN)) {
      throw cursor.unexpected(
          "',' or ')'",
          cursor.at(TokenKind.ASSIGN) ? "GLSL has no default arguments; add an overload" : null);
    }
    return new Declaration.Parameter(qualifiers, type, name, sizes, cursor.since(first));
  }

  private TypeSyntax type(String expected) {
    Token first = cursor.token;
    if (cursor.accept(TokenKind.STRUCT)) {
      Name name = cursor.at(TokenKind.IDENTIFIER) ? cursor.takeName() : null;
      if (cursor.at(TokenKind.IDENTIFIER)) {
        throw cursor.unexpected("'{'", "to use a struct, write its name without 'struct'");
      }
      List<Declaration.Variables> members = members();
      List<ArraySize> sizes = expressions.arraySizes();
      return new TypeSyntax.Struct(name, members, sizes, cursor.since(first));
    }
    Name name = cursor.at(TokenKind.TYPE) ? cursor.takeName() : cursor.name(expected);
    List<ArraySize> sizes = expressions.arraySizes();
    Span span = sizes.isEmpty() ? name.span() : cursor.since(first);
    if (first.kind() == TokenKind.TYPE) {
      return new TypeSyntax.Builtin(name, sizes, span);
    }
    return first.isReported()
        ? new TypeSyntax.Invalid(sizes, null, span)
        : new TypeSyntax.Named(name, sizes, span);
  }
}
