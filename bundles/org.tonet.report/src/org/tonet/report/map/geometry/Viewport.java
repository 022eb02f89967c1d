package org.tonet.report.map.geometry;

/**
 * The part of a map that a window shows.
 *
 * @param centre the point of the map in the middle of the window
 * @param scale pixels per unit of the map
 */
public record Viewport(Point centre, double scale, int width, int height) {
  /** Shows the whole area as large as fits into the room, which is a part of the window. */
  public static Viewport fitting(Box area, Box room, int width, int height) {
    double scale =
        Math.min(
            Math.max(1, room.width()) / area.width(), Math.max(1, room.height()) / area.height());
    return new Viewport(Point.ORIGIN, scale, width, height).showing(area.centre(), room.centre());
  }

  public Point toScreen(Point point) {
    return new Point(
        (point.x() - centre.x()) * scale + width / 2.0,
        (point.y() - centre.y()) * scale + height / 2.0);
  }

  public Box toScreen(Box box) {
    Point corner = toScreen(new Point(box.left(), box.top()));
    return Box.sized(corner.x(), corner.y(), box.width() * scale, box.height() * scale);
  }

  public Segment toScreen(Segment segment) {
    return new Segment(toScreen(segment.from()), toScreen(segment.to()));
  }

  public Point toMap(Point pixel) {
    return pixel.minus(screen().centre()).times(1 / scale).plus(centre);
  }

  public Box screen() {
    return new Box(0, 0, width, height);
  }

  /** The visible part of the map. */
  public Box area() {
    Point corner = toMap(Point.ORIGIN);
    return Box.sized(corner.x(), corner.y(), width / scale, height / scale);
  }

  /** Panned so that a point of the map lies at the given pixel. */
  public Viewport showing(Point point, Point pixel) {
    return new Viewport(centre.plus(point.minus(toMap(pixel))), scale, width, height);
  }

  /** At another scale, with the same point of the map under the given pixel. */
  public Viewport scaled(double newScale, Point pixel) {
    return new Viewport(centre, newScale, width, height).showing(toMap(pixel), pixel);
  }

  public Viewport resized(int newWidth, int newHeight) {
    return new Viewport(centre, scale, newWidth, newHeight);
  }
}
