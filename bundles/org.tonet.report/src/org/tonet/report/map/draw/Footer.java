package org.tonet.report.map.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.land.Atlas;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Mark.Anchor;
import org.tonet.report.map.scene.Ruler;
import org.tonet.report.map.scene.Style;
import org.tonet.report.map.scene.Type;

/** The scale bar and the credit along the bottom of a map. */
final class Footer {
  static final double HEIGHT = 28;

  private static final double INSET = 12;
  private static final double LONGEST_BAR = 120;
  private static final Colour HALO = Colour.WHITE.withAlpha(150);

  private Footer() {}

  static List<Mark> marks(Ground ground, Ruler ruler) {
    Viewport view = ground.view();
    Point start = new Point(INSET, view.height() - HEIGHT / 2);
    if (ground.schematic()) {
      return List.of(
          text(
              start,
              Anchor.START,
              "No node has a position: laid out automatically, not to scale",
              ruler));
    }
    double kmPerPixel = ground.projection().kilometresPerUnit(view.centre()) / view.scale();
    BigDecimal km = Captions.roundStep(LONGEST_BAR * kmPerPixel);
    Point end = start.plus(km.doubleValue() / kmPerPixel, 0);
    Point[] bar = {start.plus(0, -2), start.plus(0, 3), end.plus(0, 3), end.plus(0, -2)};
    String length = Captions.length(km) + (variesWidely(ground) ? " at the centre" : "");
    Mark.Text label = text(end.plus(6, 0), Anchor.START, length, ruler);
    List<Mark> marks = new ArrayList<>();
    marks.add(Mark.Shape.line(Style.line(HALO, 3.5), bar));
    marks.add(Mark.Shape.line(Style.line(Theme.MUTED, 1.2), bar));
    marks.add(label);
    Mark.Text credit =
        text(new Point(view.width() - INSET, start.y()), Anchor.END, Atlas.CREDIT, ruler);
    if (ground.projection().isGeographic() && credit.box().left() > label.box().right() + INSET) {
      marks.add(credit);
    }
    return marks;
  }

  private static boolean variesWidely(Ground ground) {
    double centre = ground.projection().kilometresPerUnit(ground.view().centre());
    return ground.view().area().corners().stream()
        .anyMatch(
            corner -> Math.abs(ground.projection().kilometresPerUnit(corner) / centre - 1) > 0.2);
  }

  private static Mark.Text text(Point at, Anchor anchor, String text, Ruler ruler) {
    return Mark.Text.at(at, anchor, text, Type.SMALL, Theme.MUTED, ruler).haloed(HALO);
  }
}
