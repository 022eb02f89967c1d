package org.tonet.report.map.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Ruler;

/** A map under an overlay, with its symbols and legend: all that does not depend on the view. */
public final class Chart {
  private static final double LEGEND_INSET = 12;
  private static final double LONE_NODE_KM = 250;
  private static final double LEAST_KM_PER_PIXEL = 0.00002;

  /** What an empty map shows of the world, and of a plane. */
  private static final Box INHABITED = new Box(-180, -150, 180, 110);

  private static final Box FIRST_SHEET = new Box(0, -500, 800, 0);

  private final NetworkMap map;
  private final Symbology symbols;
  private final Legend legend;
  private final Ruler ruler;

  public Chart(NetworkMap map, Overlay overlay, Ruler ruler) {
    this(map, new Symbology(map, overlay), ruler);
  }

  private Chart(NetworkMap map, Symbology symbols, Ruler ruler) {
    this.map = map;
    this.symbols = symbols;
    this.ruler = ruler;
    legend = new Legend(symbols, ruler);
  }

  /** The same symbols on a map whose nodes have only moved. */
  public Chart on(NetworkMap moved) {
    return new Chart(moved, symbols, ruler);
  }

  /** The same chart for a device with other fonts. */
  public Chart measuredBy(Ruler other) {
    return new Chart(map, symbols, other);
  }

  public NetworkMap map() {
    return map;
  }

  public Ruler ruler() {
    return ruler;
  }

  /** The view of the whole network, with room for its labels and clear of the legend. */
  public Viewport fit(int width, int height) {
    if (map.sites().isEmpty() && map.projection().isGeographic()) {
      double filling = Math.max(width / INHABITED.width(), height / INHABITED.height());
      return new Viewport(INHABITED.centre(), filling, width, height);
    }
    Box room = room(width, height);
    Viewport plain = fitInto(room, width, height);
    if (covered(emptiestCorner(plain), plain) == 0) {
      return plain;
    }
    Box key = legendBox(Corner.TOP_LEFT, plain).orElseThrow();
    return Stream.of(
            new Box(key.right() + room.left() / 2, room.top(), room.right(), room.bottom()),
            new Box(room.left(), key.bottom() + room.top(), room.right(), room.bottom()))
        .map(rest -> fitInto(rest, width, height))
        .filter(view -> view.scale() > plain.scale() / 2)
        .max(Comparator.comparingDouble(Viewport::scale))
        .orElse(plain);
  }

  /** The nearest scale between that of the whole world and a few centimetres a pixel. */
  public double limit(double scale) {
    Projection projection = map.projection();
    double least = 200 / projection.bounds().width();
    double greatest = projection.kilometresPerUnit(Point.ORIGIN) / LEAST_KM_PER_PIXEL;
    return Math.max(least, Math.min(greatest, scale));
  }

  /** Where the legend hides the fewest nodes. */
  public Corner emptiestCorner(Viewport view) {
    return Arrays.stream(Corner.values())
        .min(Comparator.comparingLong(corner -> covered(corner, view)))
        .orElseThrow();
  }

  /** How many nodes the legend would hide or crowd. */
  public long covered(Corner corner, Viewport view) {
    return legendBox(corner, view)
        .map(box -> box.grown(LEGEND_INSET))
        .map(
            box ->
                map.sites().stream()
                    .filter(site -> box.contains(view.toScreen(site.point())))
                    .count())
        .orElse(0L);
  }

  Symbology symbols() {
    return symbols;
  }

  Optional<Box> legendBox(Corner corner, Viewport view) {
    // A grid has its labels along the top and the left.
    double axes = map.projection().isGeographic() || map.isSchematic() ? 0 : 1;
    Box room =
        new Box(
            LEGEND_INSET + 46 * axes,
            LEGEND_INSET + 12 * axes,
            view.width() - LEGEND_INSET,
            view.height() - Footer.HEIGHT - 2);
    return legend.isEmpty() ? Optional.empty() : Optional.of(legend.box(corner, room));
  }

  List<Mark> legend(Corner corner, Viewport view) {
    return legendBox(corner, view).map(legend::marks).orElse(List.of());
  }

  private static Box room(int width, int height) {
    double side = Math.min(70, width / 9.0);
    double top = Math.min(40, height / 10.0);
    return new Box(side, top, width - side, height - top - Math.min(top, Footer.HEIGHT / 2));
  }

  private Viewport fitInto(Box room, int width, int height) {
    Viewport view = Viewport.fitting(area(), room, width, height);
    return view.scaled(limit(view.scale()), room.centre());
  }

  private Box area() {
    Projection projection = map.projection();
    Box extent = map.extent().orElse(FIRST_SHEET);
    double size = Math.max(extent.width(), extent.height());
    if (size == 0) {
      return extent.grown(LONE_NODE_KM / projection.kilometresPerUnit(extent.centre()));
    }
    // A handful of nodes would look lost at the very edges.
    return extent.grown(size * 0.4 / Math.max(2, map.sites().size()));
  }
}
