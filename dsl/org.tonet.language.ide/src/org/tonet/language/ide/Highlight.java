package org.tonet.language.ide;

import org.tonet.language.text.Region;

/** A region to colour. Only a comment may span lines. */
public record Highlight(Region region, Kind kind) {
  /** The role of a token. A name that is spelt like a keyword counts as a name. */
  public enum Kind {
    KEYWORD,
    /** A kind of study, a method, a variant or a status. */
    CONSTANT,
    NUMBER,
    /** A unit, or a direction of the compass. */
    UNIT,
    STRING,
    COMMENT,
    NODE,
    /** The name of a network, traffic or study. */
    NAME,
    /** The name of a number or field of a result. */
    FIELD
  }
}
