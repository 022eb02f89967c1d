package org.tonet.report.map.scene;

import java.util.List;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;

/** One thing to draw, in pixels. A scene is a list of marks, the lowest first. */
public sealed interface Mark {
  void paint(Painter painter);

  /** A device that draws marks. */
  interface Painter {
    void shape(Shape shape);

    void disc(Disc disc);

    void panel(Panel panel);

    void text(Text text);
  }

  /** Lines, or polygons that are filled by the even-odd rule. */
  record Shape(List<List<Point>> paths, boolean closed, Style style) implements Mark {
    public static Shape line(Style style, Point... points) {
      return new Shape(List.of(List.of(points)), false, style);
    }

    @Override
    public void paint(Painter painter) {
      painter.shape(this);
    }
  }

  /** A circle. */
  record Disc(Point centre, double radius, Style style) implements Mark {
    @Override
    public void paint(Painter painter) {
      painter.disc(this);
    }
  }

  /** A rectangle whose corners are rounded by the radius. */
  record Panel(Box box, double radius, Style style) implements Mark {
    @Override
    public void paint(Painter painter) {
      painter.panel(this);
    }
  }

  /** The side of its box that a text keeps to, should a viewer's font be narrower than measured. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** One line of text that fills its box, with a halo that keeps it readable over lines. */
  record Text(String text, Box box, Anchor anchor, Type type, Colour colour, Colour halo)
      implements Mark {
    /** A text whose anchored side, at half its height, lies at the given point. */
    public static Text at(
        Point point, Anchor anchor, String text, Type type, Colour colour, Ruler ruler) {
      double width = ruler.width(text, type);
      double left =
          switch (anchor) {
            case START -> point.x();
            case MIDDLE -> point.x() - width / 2;
            case END -> point.x() - width;
          };
      Box box = Box.sized(left, point.y() - type.lineHeight() / 2, width, type.lineHeight());
      return new Text(text, box, anchor, type, colour, Colour.NONE);
    }

    public Text haloed(Colour haloColour) {
      return new Text(text, box, anchor, type, colour, haloColour);
    }

    public Text moved(Point offset) {
      return new Text(text, box.moved(offset.x(), offset.y()), anchor, type, colour, halo);
    }

    @Override
    public void paint(Painter painter) {
      painter.text(this);
    }
  }
}
