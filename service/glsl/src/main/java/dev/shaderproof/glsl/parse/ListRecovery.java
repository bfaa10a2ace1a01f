package dev.shaderproof.glsl.parse;

import dev.shaderproof.glsl.preprocess.Token;
import dev.shaderproof.glsl.preprocess.TokenKind;
import dev.shaderproof.glsl.syntax.Declaration;
import dev.shaderproof.glsl.syntax.Name;
import dev.shaderproof.glsl.syntax.TypeSyntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Goes on after an error in one list of members or parameters, so that the others are kept. The
 * broken item becomes a {@link TypeSyntax.Invalid} that declares nothing.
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
        return endsDeclaration(cursor, token)
            ? new ListRecovery(cursor, TokenKind.SEMICOLON, token)
            : null;
      }
    }
    return null;
  }

  /** The brace that ends a function has no semicolon after it, and no instance. */
  private static boolean endsDeclaration(Cursor cursor, Token brace) {
    Token next = cursor.after(brace);
    TokenKind kind = (next.kind() == TokenKind.IDENTIFIER ? cursor.after(next) : next).kind();
    return kind == TokenKind.SEMICOLON || kind == TokenKind.COMMA || kind == TokenKind.LEFT_BRACKET;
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

  /** Passes over a broken member and its semicolon. */
  Declaration.Variables skipMember(Token first) {
    TypeSyntax skipped = skipItem(first);
    cursor.accept(separator);
    return new Declaration.Variables(List.of(), skipped, List.of(), skipped.span());
  }

  /** Passes over a broken parameter up to its comma. */
  Declaration.Parameter skipParameter(Token first) {
    TypeSyntax skipped = skipItem(first);
    return new Declaration.Parameter(List.of(), skipped, null, List.of(), skipped.span());
  }

  private TypeSyntax skipItem(Token first) {
    List<Name> names = new ArrayList<>();
    Token last = first;
    boolean taken = true;
    int parens = 0;
    for (Token token = first; token != close; token = cursor.after(token)) {
      taken &= token != cursor.token;
      if (!taken
          && token.kind() == separator
          && (parens <= 0 || separator == TokenKind.SEMICOLON)) {
        break;
      }
      parens += Recovery.change(token, TokenKind.LEFT_PAREN, TokenKind.RIGHT_PAREN);
      if (token.kind() == TokenKind.IDENTIFIER) {
        names.add(token.name());
      }
      last = taken ? token : cursor.take();
    }
    return new TypeSyntax.Invalid(List.of(), names, first.through(last));
  }
}
