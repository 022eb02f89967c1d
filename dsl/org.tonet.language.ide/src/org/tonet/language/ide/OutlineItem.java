package org.tonet.language.ide;

import java.util.List;
import org.tonet.language.text.Region;

/**
 * An entry of the outline.
 *
 * @param selection the part of the region to select, which is the name if there is one
 */
public record OutlineItem(
    String label,
    String detail,
    Kind kind,
    Region region,
    Region selection,
    List<OutlineItem> children) {
  /** What an entry stands for. */
  public enum Kind {
    IMPORT,
    NETWORK,
    TRAFFIC,
    STUDY,
    RESULT,
    /** All nodes, links or demands of a block. */
    GROUP,
    SETTING,
    NODE,
    /** A link, a candidate or a forbidden link. */
    LINK,
    DEMAND
  }
}
