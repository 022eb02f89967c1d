package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.draw.Theme;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** Selects what lies in a rectangle. */
final class MarqueeDrag implements Drag {
  private final MapState state;
  private final Point grip;
  private final boolean adding;
  private Point pointer = Point.ORIGIN;

  MarqueeDrag(MapState state, Point grip, boolean adding) {
    this.state = state;
    this.grip = grip;
    this.adding = adding;
  }

  @Override
  public void moveTo(Point pixel) {
    pointer = pixel;
  }

  @Override
  public void drop(Point pixel) {
    List<MapElement> chosen = new ArrayList<>(adding ? state.selection() : List.of());
    chosen.addAll(new Picker(state.scene()).within(box()));
    state.select(chosen);
  }

  @Override
  public List<Mark> feedback() {
    Style style = Style.filled(Theme.SELECTION.withAlpha(28)).outlined(Theme.SELECTION, 1);
    return List.of(
        new Mark.Panel(box().intersection(state.camera().view().screen().grown(2)), 0, style));
  }

  private Box box() {
    return Box.of(List.of(state.camera().view().toScreen(grip), pointer));
  }
}
