package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.source.Span;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes on after an error in one list of members or parameters, so that the others are kept. What
 * the broken item may have declared gets an invalid type, of which nothing more is said.
 */
final class ListRecovery {

  private final Cursor cursor;
  private final TokenKind separator;

  /** The token that closes the list. */
  private final Token close;

  private ListRecovery(Cursor cursor, TokenKind separator, Token close) {
    this.cursor = cursor;
    this.separator = separator;
    this.close = close;
  }

  /** Null if the braces may never have been closed, so that what follows is no member. */
  static @Nullable ListRecovery inMembers(Cursor cursor, Token item) {
    for (Token token = item; token.kind() != TokenKind.END; token = cursor.after(token)) {
      if (token.kind() == TokenKind.LEFT_BRACE) {
        return null;
      } else if (token.kind() == TokenKind.RIGHT_BRACE) {
        return new ListRecovery(cursor, TokenKind.SEMICOLON, token);
      }
    }
    return null;
  }

  /** Null unless a body follows: {@code vec2 v(1.0, 2.0);} was not meant as a function. */
  static @Nullable ListRecovery inParameters(Cursor cursor, Token item) {
    int open = 1;
    for (Token token = item; !endsHeader(token.kind()); token = cursor.after(token)) {
      open += Recovery.change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
      if (open == 0) {
        boolean defines = cursor.after(token).kind() == TokenKind.LEFT_BRACE;
        return defines ? new ListRecovery(cursor, TokenKind.COMMA, token) : null;
      }
    }
    return null;
  }

  private static boolean endsHeader(TokenKind kind) {
    return kind == TokenKind.LEFT_BRACE
        || kind == TokenKind.RIGHT_BRACE
        || kind == TokenKind.SEMICOLON
        || kind == TokenKind.END;
  }

  /** Passes over a broken member and its semicolon. Null if it has no name to keep. */
  Declaration.@Nullable Variables skipMember(Token first) {
    List<Declaration.Declarator> declarators = new ArrayList<>();
    for (Name name : skipItem(first)) {
      declarators.add(new Declaration.Declarator(name, List.of(), null));
    }
    cursor.accept(separator);
    Span span = cursor.since(first);
    return declarators.isEmpty()
        ? null
        : new Declaration.Variables(List.of(), invalidType(first), declarators, span);
  }

  /** Passes over a broken parameter up to its comma. With a comma missing, it may be several. */
  List<Declaration.Parameter> skipParameter(Token first) {
    List<Declaration.Parameter> parameters = new ArrayList<>();
    for (Name name : skipItem(first)) {
      parameters.add(
          new Declaration.Parameter(List.of(), invalidType(first), name, List.of(), name.span()));
    }
    return parameters.isEmpty()
        ? List.of(
            new Declaration.Parameter(List.of(), invalidType(first), null, List.of(), first.span()))
        : parameters;
  }

  private static TypeSyntax invalidType(Token first) {
    return new TypeSyntax.Invalid(List.of(), first.span());
  }

  /** Gives the identifiers that stand where a declared name would. */
  private List<Name> skipItem(Token first) {
    List<Name> names = new ArrayList<>();
    boolean taken = true;
    boolean inValue = false;
    int depth = 0;
    Token type = first;
    for (Token token = first; token != close; token = cursor.after(token)) {
      taken &= token != cursor.token;
      TokenKind kind = token.kind();
      if (!taken && kind == separator && (depth <= 0 || kind == TokenKind.SEMICOLON)) {
        break;
      }
      depth += Recovery.change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
      depth += Recovery.change(token, TokenKind.LEFT_BRACKET, TokenKind.RIGHT_BRACKET);
      inValue = kind == TokenKind.ASSIGN || (inValue && (kind != TokenKind.COMMA || depth > 0));
      boolean isType = token == type && cursor.after(token).kind() == TokenKind.IDENTIFIER;
      type = token == type && kind == TokenKind.QUALIFIER ? cursor.after(token) : type;
      if (kind == TokenKind.IDENTIFIER && depth <= 0 && !inValue && !isType) {
        names.add(token.name());
      }
      if (!taken) {
        cursor.take();
      }
    }
    return names;
  }
}
