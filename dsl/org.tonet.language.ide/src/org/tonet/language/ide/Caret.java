package org.tonet.language.ide;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.syntax.Reading;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;

/**
 * The word that is being typed.
 *
 * @param region the whole word, which a proposal replaces; empty between words
 * @param typed the part before the caret, without a quote
 * @param before the reading of all that precedes the word
 */
record Caret(Region region, String typed, boolean isQuoted, Reading before) {
  /** Empty inside a comment. */
  static Optional<Caret> at(String text, int offset) {
    Token token =
        Tokens.of(text).stream()
            .filter(t -> t.start() < offset && offset <= t.end())
            .findFirst()
            .orElse(new Token(Token.Kind.END, offset, ""));
    boolean isInside = offset < token.end();
    return switch (token.kind()) {
      case COMMENT ->
          isInside || token.text().startsWith("//")
              ? Optional.empty()
              : Optional.of(between(text, offset));
      case WORD -> Optional.of(in(text, token.region(), offset));
      case STRING -> Optional.of(atString(text, token, offset));
      default -> isInside ? Optional.empty() : Optional.of(between(text, offset));
    };
  }

  /** The tokens before the word that are no comments. */
  List<Token> code() {
    return before.parts().stream()
        .map(Reading.Part::token)
        .filter(token -> token.kind() != Token.Kind.COMMENT)
        .toList();
  }

  /**
   * Whether the label, or a word in it, starts with what is typed, whatever the case and accents.
   */
  boolean matches(String label) {
    return typed.isEmpty() || (" " + plain(label)).contains(" " + plain(typed));
  }

  /**
   * A quote that was just typed pairs with the next name's, and the rest of the line must not be
   * replaced.
   */
  private static Caret atString(String text, Token token, int offset) {
    String restOfLine = text.substring(token.start(), Lines.end(text, offset));
    boolean isOpen =
        Tokens.of(restOfLine).stream()
            .anyMatch(t -> t.kind() == Token.Kind.STRING && !NameSyntax.isClosed(t.text()));
    if (offset == token.end() && NameSyntax.isClosed(token.text())) {
      return between(text, offset);
    }
    return in(text, new Region(token.start(), isOpen ? offset : token.end()), offset);
  }

  private static Caret between(String text, int offset) {
    return in(text, new Region(offset, offset), offset);
  }

  private static Caret in(String text, Region word, int offset) {
    String typed = text.substring(word.start(), offset);
    return new Caret(
        word,
        NameSyntax.read(typed),
        typed.startsWith("\""),
        Reading.of(text.substring(0, word.start())));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT);
  }
}
