package org.tonet.language.ide.server;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;

/** Converts between offsets and the protocol's lines and UTF-16 columns. */
final class LineIndex {
  private final String text;
  private final int[] starts;

  LineIndex(String text) {
    this.text = text;
    starts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || Lines.breaks(text, i - 1, i) > 0)
            .toArray();
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offset(Position position) {
    if (position.getLine() >= starts.length) {
      return text.length();
    }
    int start = starts[Math.max(0, position.getLine())];
    return start + Math.min(Math.max(0, position.getCharacter()), Lines.end(text, start) - start);
  }

  Region region(Range range) {
    int start = offset(range.getStart());
    return new Region(start, Math.max(start, offset(range.getEnd())));
  }

  Position position(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  Range range(Region region) {
    return new Range(position(region.start()), position(region.end()));
  }

  List<TextEdit> edits(List<Replacement> replacements) {
    return replacements.stream()
        .map(change -> new TextEdit(range(new Region(change.start(), change.end())), change.text()))
        .toList();
  }
}
