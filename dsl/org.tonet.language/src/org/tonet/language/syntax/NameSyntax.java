package org.tonet.language.syntax;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names and texts are written: plain where possible, else in quotes, with escapes. */
public final class NameSyntax {
  private static final String ESCAPES = "\"\\nrt";
  private static final String ESCAPED = "\"\\\n\r\t";
  private static final Pattern ESCAPE = Pattern.compile("\\\\(u[0-9a-fA-F]{4}|.)", Pattern.DOTALL);

  private NameSyntax() {}

  /** The name as it is written in a UTF-8 file. */
  public static String write(String name) {
    return write(name, StandardCharsets.UTF_8);
  }

  /** The name as it is written in a file of the given encoding. */
  public static String write(String name, Charset charset) {
    return isPlain(name) && charset.newEncoder().canEncode(name) ? name : quote(name, charset);
  }

  /** The text in quotes. What the encoding cannot hold, or a reader could not see, is escaped. */
  public static String quote(String text, Charset charset) {
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder quoted = new StringBuilder("\"");
    for (int codePoint : text.codePoints().toArray()) {
      String character = Character.toString(codePoint);
      int escape = ESCAPED.indexOf(codePoint);
      if (escape >= 0) {
        quoted.append('\\').append(ESCAPES.charAt(escape));
      } else if (isVisible(codePoint) && encoder.canEncode(character)) {
        quoted.append(character);
      } else {
        character.chars().forEach(unit -> quoted.append(String.format("\\u%04X", unit)));
      }
    }
    return quoted.append('"').toString();
  }

  /** The name that a token stands for. An accent is the same whether composed or combining. */
  public static String read(String token) {
    return Normalizer.normalize(
        token.startsWith("\"") ? unquote(token) : token, Normalizer.Form.NFC);
  }

  static String unquote(String token) {
    String content = token.substring(1, token.length() - (isClosed(token) ? 1 : 0));
    return ESCAPE
        .matcher(content)
        .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
  }

  /** Whether a token that starts with a quote also ends with one that is not escaped. */
  public static boolean isClosed(String token) {
    int i = 1;
    while (i < token.length() && token.charAt(i) != '"') {
      i += token.charAt(i) == '\\' ? 2 : 1;
    }
    return i < token.length();
  }

  /** The first backslash in a token that starts no escape, with the character after it. */
  static Optional<MatchResult> badEscape(String token) {
    return ESCAPE
        .matcher(token)
        .results()
        .filter(escape -> unescape(escape.group(1)).equals(escape.group()))
        .findFirst();
  }

  /** Whether a token that starts with a quote is closed, and has only known escapes. */
  static boolean isText(String token) {
    return isClosed(token) && badEscape(token).isEmpty();
  }

  /** The grammar's terminal LETTER. */
  static boolean isLetter(int c) {
    if (c < 0xC0) {
      return c == '_' || (c < 0x80 && Character.isLetter(c));
    }
    return c <= 0x1FFF ? c != 0xD7 && c != 0xF7 : c >= 0x3040 && c <= 0xD7FF;
  }

  private static boolean isPlain(String name) {
    return !name.isEmpty()
        && isLetter(name.charAt(0))
        && name.chars().allMatch(c -> isLetter(c) || (c >= '0' && c <= '9'));
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }

  private static String unescape(String escape) {
    if (escape.startsWith("u") && escape.length() > 1) {
      return Character.toString(Integer.parseInt(escape.substring(1), 16));
    }
    int known = ESCAPES.indexOf(escape);
    return known < 0 ? "\\" + escape : ESCAPED.substring(known, known + 1);
  }
}
