package org.tonet.report.map.draw;

import java.util.List;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** The white panel behind a legend or a message. */
public final class Cards {
  private static final double RADIUS = 6;

  private Cards() {}

  public static List<Mark> card(Box box) {
    return card(box, Theme.FRAME);
  }

  public static List<Mark> card(Box box, Colour frame) {
    Style shadow = Style.filled(Theme.INK.withAlpha(12));
    return List.of(
        new Mark.Panel(box.grown(3).moved(0, 2), RADIUS + 3, shadow),
        new Mark.Panel(box.grown(1).moved(0, 1), RADIUS + 1, shadow),
        new Mark.Panel(box, RADIUS, Style.filled(frame)),
        new Mark.Panel(box.grown(-1), RADIUS - 1, Style.filled(Colour.WHITE)));
  }
}
