package org.tonet.language.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.tonet.language.parser.antlr.internal.InternalTonetLexer;

/** Reads the tokens of a text one by one, with the grammar's own lexer. Spaces are left out. */
public final class Tokens {
  private final String text;
  private final InternalTonetLexer lexer;

  public Tokens(String text) {
    this.text = text;
    lexer = new InternalTonetLexer(new ANTLRStringStream(text));
  }

  /** All tokens, comments included, without the end. */
  public static List<Token> of(String text) {
    Tokens tokens = new Tokens(text);
    List<Token> all = new ArrayList<>();
    for (Token token = tokens.next(); token.kind() != Token.Kind.END; token = tokens.next()) {
      all.add(token);
    }
    return all;
  }

  public Token next() {
    while (lexer.getCharIndex() < text.length()) {
      int start = lexer.getCharIndex();
      int type = lexer.nextToken().getType();
      if (type != InternalTonetLexer.RULE_WS) {
        String spelling = text.substring(start, Math.min(text.length(), lexer.getCharIndex()));
        return new Token(kind(type, spelling), start, spelling);
      }
    }
    return new Token(Token.Kind.END, text.length(), "");
  }

  /** The next token that is not a comment. */
  public Token nextCode() {
    Token token = next();
    while (token.kind() == Token.Kind.COMMENT) {
      token = next();
    }
    return token;
  }

  private static Token.Kind kind(int type, String spelling) {
    return switch (type) {
      case InternalTonetLexer.RULE_DIGITS -> Token.Kind.DIGITS;
      case InternalTonetLexer.RULE_STRING -> Token.Kind.STRING;
      case InternalTonetLexer.RULE_ML_COMMENT, InternalTonetLexer.RULE_SL_COMMENT ->
          Token.Kind.COMMENT;
      default -> NameSyntax.isLetter(spelling.charAt(0)) ? Token.Kind.WORD : Token.Kind.SIGN;
    };
  }
}
