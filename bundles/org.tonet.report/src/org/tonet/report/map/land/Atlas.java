package org.tonet.report.map.land;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Cylindrical;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Viewport;

/**
 * Natural Earth's land, lakes and borders at one level of detail, which is read when it is first
 * needed.
 */
public final class Atlas {
  public static final String CREDIT = "Made with Natural Earth";

  private static final Map<Detail, Atlas> LOADED = new ConcurrentHashMap<>();

  /** Reaches past the window, so that the edges made by clipping are not seen. */
  private static final double MARGIN = 4;

  private final Layer land;
  private final Layer coasts;
  private final Layer lakes;
  private final Layer countries;
  private final Layer states;

  private Atlas(Detail detail) {
    TopoJson sheet = TopoJson.bundled(detail.file());
    land = new Layer(sheet.rings("land"));
    coasts = new Layer(sheet.lines("coastlines"));
    lakes = new Layer(sheet.rings("lakes"));
    countries = new Layer(sheet.borders("countries"));
    states = new Layer(detail == Detail.OVERVIEW ? List.of() : sheet.borders("subunits"));
  }

  /** Reads a file the first time, so a user interface should ask on another thread. */
  public static Atlas of(Detail detail) {
    return LOADED.computeIfAbsent(detail, Atlas::new);
  }

  public static boolean isLoaded(Detail detail) {
    return LOADED.containsKey(detail);
  }

  /** The rings, in pixels, that enclose the visible land by the even-odd rule. */
  public List<List<Point>> land(Projection projection, Viewport view) {
    return land.visible(projection, view);
  }

  public List<List<Point>> coasts(Projection projection, Viewport view) {
    return coasts.visible(projection, view);
  }

  public List<List<Point>> lakes(Projection projection, Viewport view) {
    return lakes.visible(projection, view);
  }

  public List<List<Point>> countryBorders(Projection projection, Viewport view) {
    return countries.visible(projection, view);
  }

  /** The borders between the states of Australia, Brazil, Canada and the USA. */
  public List<List<Point>> stateBorders(Projection projection, Viewport view) {
    return states.visible(projection, view);
  }

  /** Outlines in degrees, and as last projected. */
  private static final class Layer {
    private final List<Outline> degrees;
    private Map<Projection, List<Outline>> projected = Map.of();

    Layer(List<Outline> degrees) {
      this.degrees = degrees;
    }

    List<List<Point>> visible(Projection projection, Viewport view) {
      List<List<Point>> paths = new ArrayList<>();
      Box world = view.toScreen(projection.bounds());
      if (!world.overlaps(view.screen())) {
        return paths;
      }
      Box window = view.screen().grown(MARGIN).intersection(world);
      List<Outline> outlines = projected(projection);
      int turns = projection instanceof Cylindrical ? 2 : 0;
      for (int turn = -turns; turn <= turns; turn++) {
        Point centre = view.centre().plus(360.0 * turn, 0);
        collect(
            outlines,
            new Viewport(centre, view.scale(), view.width(), view.height()),
            window,
            paths);
      }
      return paths;
    }

    private static void collect(
        List<Outline> outlines, Viewport view, Box window, List<List<Point>> paths) {
      for (Outline outline : outlines) {
        Box extent = view.toScreen(outline.bounds());
        if (extent.grown(1).overlaps(window) && extent.width() + extent.height() > 2) {
          List<Point> path = outline.clip(view, window);
          if (path.size() > 1) {
            paths.add(path);
          }
        }
      }
    }

    private synchronized List<Outline> projected(Projection projection) {
      // A cylinder only slides sideways with its meridian, so all meridians share their outlines.
      Projection key =
          projection instanceof Cylindrical cylinder
              ? new Cylindrical(0, cylinder.conformal())
              : projection;
      List<Outline> outlines = projected.get(key);
      if (outlines == null) {
        outlines =
            degrees.stream()
                .filter(outline -> !surroundsFarPole(outline, key))
                .map(outline -> outline.map(point -> project(point, key)))
                .toList();
        projected = Map.of(key, outlines);
      }
      return outlines;
    }

    /** Seen from the north pole, Antarctica's coast would enclose all the rest of the world. */
    private static boolean surroundsFarPole(Outline outline, Projection projection) {
      return !(projection instanceof Cylindrical)
          && outline.bounds().bottom() < -60
          && !projection.suits(new Location(0, -90));
    }

    private static Point project(Point degrees, Projection projection) {
      return projection instanceof Cylindrical cylinder
          ? new Point(degrees.x(), cylinder.y(degrees.y()))
          : projection.project(new Location(degrees.x(), degrees.y()));
    }
  }
}
