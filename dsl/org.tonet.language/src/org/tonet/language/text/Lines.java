package org.tonet.language.text;

/** Finds lines in a text, whether they end in LF, CRLF or CR. */
public final class Lines {
  private Lines() {}

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  /** The offset at which the line around an offset starts. */
  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** The offset at which the line around an offset ends, before its break. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset at which the next line starts, or the end of the text. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** The spaces and tabs that the line around an offset starts with. */
  public static String indentation(String text, int offset) {
    int start = start(text, offset);
    return text.substring(start, afterSpaces(text, start));
  }

  /** The end of the spaces and tabs that start at an offset. */
  public static int afterSpaces(String text, int offset) {
    int end = offset;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The start of the spaces and tabs that end at an offset. */
  public static int beforeSpaces(String text, int offset) {
    int start = offset;
    while (start > 0 && isSpace(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Whether only spaces and tabs stand before an offset on its line. */
  public static boolean isFirstOnLine(String text, int offset) {
    int start = beforeSpaces(text, offset);
    return start == 0 || isBreak(text.charAt(start - 1));
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t';
  }

  /** How many lines end between two offsets. */
  public static int breaks(String text, int from, int to) {
    int breaks = 0;
    for (int i = from; i < to; i++) {
      if (isBreak(text.charAt(i)) && !text.startsWith("\r\n", i)) {
        breaks++;
      }
    }
    return breaks;
  }

  /** The break that ends the first line; LF if there is none. */
  public static String delimiter(String text) {
    int end = end(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, end));
  }
}
