package org.tonet.language.ide;

import java.util.List;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;

/**
 * A completion, which puts a text in place of a region around the caret.
 *
 * @param detail a line of help
 * @param fields the parts of the text, counted from its start, that the user will want to fill in,
 *     in order
 */
public record Proposal(
    String label, Kind kind, String detail, Region region, String text, List<Region> fields) {
  /** What is proposed. */
  public enum Kind {
    KEYWORD,
    CONSTANT,
    UNIT,
    NODE,
    NETWORK,
    TRAFFIC,
    FIELD,
    FILE,
    FOLDER,
    TEMPLATE
  }

  public Replacement replacement() {
    return Replacement.of(region, text);
  }
}
