package org.tonet.diagram.editing;

import java.util.List;
import java.util.Set;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;

/** What the mouse does between leaving the pixel where it was pressed and its release. */
interface Drag {
  void moveTo(Point pixel);

  default void drop(Point pixel) {}

  /** The nodes that the drag draws itself, with their links. */
  default Set<String> carried() {
    return Set.of();
  }

  default List<Mark> feedback() {
    return List.of();
  }
}
