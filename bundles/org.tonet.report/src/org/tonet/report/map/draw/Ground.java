package org.tonet.report.map.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Polar;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Segment;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.land.Atlas;
import org.tonet.report.map.land.Detail;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Mark.Anchor;
import org.tonet.report.map.scene.Ruler;
import org.tonet.report.map.scene.Style;
import org.tonet.report.map.scene.Type;

/**
 * What lies under a network: land and sea, a grid, or plain paper. Equal grounds look the same, so
 * a picture of one can be kept while the network changes.
 */
public record Ground(Projection projection, boolean schematic, Viewport view) {
  private static final double WIDEST_CELL = 170;

  /** The level of detail that suits the zoom. */
  public Detail detail() {
    return Detail.suiting(projection, view);
  }

  /** The colour that most of an empty map has. */
  public Colour backdrop() {
    return projection.isGeographic() ? Theme.SEA : Theme.PAPER;
  }

  /** The marks; the detail matters only on the globe. */
  public List<Mark> marks(Detail detail) {
    if (projection.isGeographic()) {
      return globe(Atlas.of(detail), detail == Detail.OVERVIEW ? Theme.STATE : Theme.COUNTRY);
    }
    Mark paper = new Mark.Panel(view.screen(), 0, Style.filled(Theme.PAPER));
    return schematic ? List.of(paper) : List.of(paper, grid(false), grid(true));
  }

  /** The kilometres of the grid's lines, along the top and the left edge. */
  List<Mark.Text> axisLabels(Ruler ruler) {
    if (projection.isGeographic() || schematic) {
      return List.of();
    }
    List<Mark.Text> labels = new ArrayList<>();
    Box area = view.area();
    for (BigDecimal km : ticks(area.left(), area.right())) {
      Point at = new Point(view.toScreen(new Point(km.doubleValue(), 0)).x() + 4, 10);
      if (at.x() > 50) {
        labels.add(axisLabel(at, km, ruler));
      }
    }
    for (BigDecimal km : ticks(area.top(), area.bottom())) {
      Point at = new Point(4, view.toScreen(new Point(0, km.doubleValue())).y() - 8);
      if (at.y() > 26 && at.y() < view.height() - Footer.HEIGHT) {
        labels.add(axisLabel(at, km.negate(), ruler));
      }
    }
    return labels.stream().filter(label -> view.screen().contains(label.box())).toList();
  }

  private static Mark.Text axisLabel(Point at, BigDecimal km, Ruler ruler) {
    String text = Captions.number(km) + " km";
    return Mark.Text.at(at, Anchor.START, text, Type.SMALL, Theme.MUTED, ruler).haloed(Theme.PAPER);
  }

  private List<Mark> globe(Atlas atlas, Colour border) {
    List<Mark> marks = new ArrayList<>();
    Box world = view.toScreen(projection.bounds());
    if (!world.contains(view.screen())) {
      marks.add(new Mark.Panel(view.screen(), 0, Style.filled(Theme.BEYOND)));
    }
    if (world.overlaps(view.screen())) {
      marks.add(new Mark.Panel(world.intersection(view.screen()), 0, Style.filled(Theme.SEA)));
    }
    Style shore = Style.line(Theme.COAST, 0.8);
    marks.add(new Mark.Shape(atlas.land(projection, view), true, Style.filled(Theme.LAND)));
    marks.add(new Mark.Shape(atlas.coasts(projection, view), false, shore));
    marks.add(
        new Mark.Shape(atlas.stateBorders(projection, view), false, Style.line(Theme.STATE, 0.9)));
    marks.add(
        new Mark.Shape(atlas.countryBorders(projection, view), false, Style.line(border, 0.9)));
    Style lake = Style.filled(Theme.SEA).outlined(Theme.COAST, 0.6);
    marks.add(new Mark.Shape(atlas.lakes(projection, view), true, lake));
    if (projection instanceof Polar polar) {
      marks.add(graticule(polar));
    }
    return marks;
  }

  /** Round a pole north is not up, so meridians and parallels show the way. */
  private Mark graticule(Polar polar) {
    int side = polar.northern() ? 1 : -1;
    List<Segment> lines = new ArrayList<>();
    for (int east = 0; east < 360; east += 30) {
      lines.add(between(new Location(east, side * 90), new Location(east, 0)));
    }
    for (int north = 0; north < 90; north += 10) {
      for (int east = 0; east < 360; east += 3) {
        lines.add(between(new Location(east, side * north), new Location(east + 3, side * north)));
      }
    }
    return lines(lines, Style.line(Theme.COAST.withAlpha(150), 0.6));
  }

  private Segment between(Location from, Location to) {
    return new Segment(projection.project(from), projection.project(to));
  }

  private Mark grid(boolean axes) {
    Box area = view.area();
    List<Segment> lines = new ArrayList<>();
    for (BigDecimal km : axes ? List.of(BigDecimal.ZERO) : ticks(area.left(), area.right())) {
      double x = km.doubleValue();
      lines.add(new Segment(new Point(x, area.top()), new Point(x, area.bottom())));
    }
    for (BigDecimal km : axes ? List.of(BigDecimal.ZERO) : ticks(area.top(), area.bottom())) {
      double y = km.doubleValue();
      lines.add(new Segment(new Point(area.left(), y), new Point(area.right(), y)));
    }
    return lines(lines, Style.line(axes ? Theme.FRAME : Theme.GRID, 1));
  }

  private Mark lines(List<Segment> lines, Style style) {
    return new Mark.Shape(
        lines.stream()
            .flatMap(line -> view.toScreen(line).within(view.screen().grown(1)).stream())
            .map(line -> List.of(line.from(), line.to()))
            .toList(),
        false,
        style);
  }

  private List<BigDecimal> ticks(double low, double high) {
    BigDecimal step = Captions.roundStep(WIDEST_CELL / view.scale());
    BigDecimal first = BigDecimal.valueOf((long) Math.ceil(low / step.doubleValue()));
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> first.add(BigDecimal.valueOf(i)).multiply(step))
        .takeWhile(tick -> tick.doubleValue() <= high)
        .toList();
  }
}
