package org.tonet.language.ide;

import org.tonet.language.text.Region;

/** A region of several lines that an editor may collapse to its first. */
public record Fold(Region region, Kind kind) {
  /** What is folded. */
  public enum Kind {
    BLOCK,
    /** The block of a stored result, which an editor may collapse at first. */
    RESULT,
    /** Neighbouring statements of one kind. */
    RUN,
    COMMENT
  }
}
