package org.tonet.diagram.editing;

import org.tonet.report.map.geometry.Point;

/** Keeps one point of the map under the pointer. */
record PanDrag(Camera camera, Point grip) implements Drag {
  @Override
  public void moveTo(Point pixel) {
    camera.look(camera.view().showing(grip, pixel));
  }
}
