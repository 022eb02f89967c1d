package org.tonet.language.syntax;

import org.tonet.language.text.Region;

/** A word, number, text, sign or comment of a source text. */
public record Token(Kind kind, int start, String text) {
  /** What the lexer took a token for. */
  public enum Kind {
    /** A keyword or a plain name. */
    WORD,
    DIGITS,
    STRING,
    COMMENT,
    /** Punctuation, and whatever the lexer does not know. */
    SIGN,
    END
  }

  public int end() {
    return start + text.length();
  }

  public Region region() {
    return new Region(start, end());
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  public boolean touches(Token next) {
    return end() == next.start;
  }
}
