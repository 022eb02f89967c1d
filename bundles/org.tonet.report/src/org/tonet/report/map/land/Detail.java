package org.tonet.report.map.land;

import java.util.Map;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Cylindrical;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Viewport;

/**
 * The sheets of the atlas, the finest first. The regional ones have the points of the 1:50 million
 * world, but less coarsely rounded.
 */
public enum Detail {
  EUROPE("europe_50m", 2),
  NORTH_AMERICA("north-america_50m", 2),
  WORLD("world_50m", 14),
  OVERVIEW("world_110m", Double.POSITIVE_INFINITY);

  /** In degrees east and north: where the regional sheets have all land and all borders. */
  private static final Map<Detail, Box> REGIONS =
      Map.of(EUROPE, new Box(-29, 37.5, 38, 84), NORTH_AMERICA, new Box(-170, 12, -52, 59));

  private final String sheet;
  private final double mostKilometresPerPixel;

  Detail(String sheet, double mostKilometresPerPixel) {
    this.sheet = sheet;
    this.mostKilometresPerPixel = mostKilometresPerPixel;
  }

  /** The finest sheet that covers the view and is worth its cost at that zoom. */
  public static Detail suiting(Projection projection, Viewport view) {
    double kilometresPerPixel = projection.kilometresPerUnit(view.centre()) / view.scale();
    for (Detail detail : values()) {
      if (kilometresPerPixel <= detail.mostKilometresPerPixel && detail.covers(projection, view)) {
        return detail;
      }
    }
    return OVERVIEW;
  }

  private boolean covers(Projection projection, Viewport view) {
    Box region = REGIONS.get(this);
    if (region == null) {
      return true;
    }
    return projection instanceof Cylindrical
        && view.area().width() < region.width()
        && view.area().corners().stream()
            .map(projection::locate)
            .allMatch(corner -> region.contains(new Point(corner.east(), corner.north())));
  }

  String file() {
    return sheet + ".json";
  }
}
