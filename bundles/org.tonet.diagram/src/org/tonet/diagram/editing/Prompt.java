package org.tonet.diagram.editing;

import org.tonet.report.map.geometry.Point;

/** Asks the user for a line of text, in a field on the map. */
@FunctionalInterface
public interface Prompt {
  /** Takes an answer. */
  @FunctionalInterface
  interface Reply {
    /** Returns false to let the user correct the text. */
    boolean accept(String text);
  }

  /**
   * Opens the field beside a pixel.
   *
   * @param hint is shown while the field is empty
   */
  void ask(Point pixel, String initial, String hint, Reply reply);
}
