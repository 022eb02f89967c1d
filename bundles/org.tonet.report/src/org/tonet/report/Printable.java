package org.tonet.report;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * Makes users' text harmless on a terminal, by spelling out the characters that would steer it. The
 * spelling is JSON's, so JSON keeps its meaning.
 */
public final class Printable {
  private static final String STEERING = "\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069";
  private static final Pattern IN_LINE = Pattern.compile("[" + STEERING + "]");
  private static final Pattern IN_TEXT = Pattern.compile("(?!\\r\\n|[\\n\\t])[" + STEERING + "]");

  private Printable() {}

  /** For a name or path, which must stay on one line. */
  public static String line(String text) {
    return escape(IN_LINE, text);
  }

  /** For laid-out text, whose line ends and tabs stay. */
  public static String text(String text) {
    return escape(IN_TEXT, text);
  }

  private static String escape(Pattern steering, String text) {
    return steering
        .matcher(text)
        .replaceAll(match -> "\\\\u" + HexFormat.of().toHexDigits(match.group().charAt(0)));
  }
}
