package org.tonet.language;

import java.nio.file.Path;
import java.util.List;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;

/**
 * A place in a file, with the line to show for it.
 *
 * @param line from 1, or 0 where the whole file is meant
 * @param column from 1, in characters
 * @param length how many characters of the line are meant
 */
public record Place(Path file, int line, int column, int length, String sourceLine) {
  private static final int SHOWN_BEFORE = 80;
  private static final int SHOWN = 160;
  private static final String CUT = "...";

  public static Place of(Path file) {
    return new Place(file, 0, 0, 0, "");
  }

  /** The part of a range of the text that lies on its first line. */
  public static Place of(Path file, String text, int start, int end) {
    int lineStart = Lines.start(text, start);
    int lineEnd = Lines.end(text, start);
    return new Place(
        file,
        Lines.breaks(text, 0, lineStart) + 1,
        text.codePointCount(lineStart, start) + 1,
        text.codePointCount(start, Math.min(end, lineEnd)),
        text.substring(lineStart, lineEnd));
  }

  /** The offsets of the place in the text of its file. */
  public Region in(String text) {
    int lineStart = 0;
    for (int i = 1; i < line; i++) {
      lineStart = Lines.next(text, lineStart);
    }
    int start = text.offsetByCodePoints(lineStart, Math.max(0, column - 1));
    return new Region(start, text.offsetByCodePoints(start, length));
  }

  /** As {@code file:line:column}. */
  public String label() {
    return line == 0 ? file.toString() : file + ":" + line + ":" + column;
  }

  /** The source line, or the part of a long one that matters, and carets under the place. */
  List<String> excerpt() {
    if (line == 0) {
      return List.of();
    }
    int skipped = Math.max(0, column - 1 - SHOWN_BEFORE);
    int[] shown = sourceLine.codePoints().skip(skipped).limit(SHOWN + 1).toArray();
    String lead = skipped > 0 ? CUT : "";
    String source =
        lead
            + new String(shown, 0, Math.min(SHOWN, shown.length))
            + (shown.length > SHOWN ? CUT : "");
    int before = column - 1 - skipped;
    String indent = (lead + new String(shown, 0, before)).replaceAll("[^\t]", " ");
    String carets = "^".repeat(Math.max(1, Math.min(length, SHOWN - before)));
    String number = Integer.toString(line);
    return List.of(
        "  " + number + " | " + source,
        "  " + " ".repeat(number.length()) + " | " + indent + carets);
  }
}
