package org.tonet.diagram.paint;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** Draws marks on SWT. Shapes go through paths, which alone take fractions of a pixel. */
public final class SwtPainter implements Mark.Painter {
  private static final int[][] HALO = {
    {-1, -1}, {0, -1}, {1, -1}, {-1, 0}, {1, 0}, {-1, 1}, {0, 1}, {1, 1}
  };

  private final GC gc;
  private final Fonts fonts;

  private SwtPainter(GC gc, Fonts fonts) {
    this.gc = gc;
    this.fonts = fonts;
  }

  public static void paint(GC gc, Fonts fonts, List<Mark> marks) {
    gc.setAntialias(SWT.ON);
    gc.setTextAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
    SwtPainter painter = new SwtPainter(gc, fonts);
    marks.forEach(mark -> mark.paint(painter));
    gc.setAlpha(255);
  }

  static Color color(Colour colour) {
    return new Color(colour.rgb() >> 16, (colour.rgb() >> 8) & 0xff, colour.rgb() & 0xff);
  }

  @Override
  public void shape(Mark.Shape shape) {
    if (!shape.paths().isEmpty()) {
      draw(shape.style(), path -> shape.paths().forEach(line -> trace(path, line, shape.closed())));
    }
  }

  @Override
  public void disc(Mark.Disc disc) {
    draw(disc.style(), path -> arc(path, disc.centre(), disc.radius(), 0, 360));
  }

  @Override
  public void panel(Mark.Panel panel) {
    Box inner = panel.box().grown(-panel.radius());
    draw(
        panel.style(),
        path -> {
          if (panel.radius() == 0) {
            trace(path, inner.corners(), true);
            return;
          }
          int degrees = 180;
          for (Point corner : inner.corners()) {
            Point start = corner.plus(Point.polar(panel.radius(), -Math.toRadians(degrees)));
            if (degrees < 180) {
              path.lineTo((float) start.x(), (float) start.y());
            }
            arc(path, corner, panel.radius(), degrees, -90);
            degrees -= 90;
          }
          path.close();
        });
  }

  @Override
  public void text(Mark.Text text) {
    gc.setFont(fonts.of(text.type()));
    int x = (int) Math.round(text.box().left());
    int y = (int) Math.round(text.box().centre().y() - gc.stringExtent(text.text()).y / 2.0);
    if (text.halo().isVisible()) {
      // The copies overlap, so each is fainter than the halo that they add up to.
      setForeground(text.halo().withAlpha(text.halo().alpha() * 3 / 4));
      for (int[] shift : HALO) {
        gc.drawString(text.text(), x + shift[0], y + shift[1], true);
      }
    }
    setForeground(text.colour());
    gc.drawString(text.text(), x, y, true);
  }

  private void draw(Style style, Consumer<Path> outline) {
    Path path = new Path(gc.getDevice());
    try {
      outline.accept(path);
      if (style.fill().isVisible()) {
        gc.setBackground(color(style.fill()));
        gc.setAlpha(style.fill().alpha());
        gc.fillPath(path);
      }
      if (style.stroke().isVisible()) {
        setForeground(style.stroke());
        gc.setLineAttributes(attributes(style));
        gc.drawPath(path);
      }
    } finally {
      path.dispose();
    }
  }

  private void setForeground(Colour colour) {
    gc.setForeground(color(colour));
    gc.setAlpha(colour.alpha());
  }

  private static LineAttributes attributes(Style style) {
    LineAttributes line = new LineAttributes((float) style.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND);
    if (style.gap() > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {(float) style.dash(), (float) style.gap()};
    }
    return line;
  }

  private static void trace(Path path, List<Point> points, boolean closed) {
    path.moveTo((float) points.get(0).x(), (float) points.get(0).y());
    for (Point point : points.subList(1, points.size())) {
      path.lineTo((float) point.x(), (float) point.y());
    }
    if (closed) {
      path.close();
    }
  }

  private static void arc(Path path, Point centre, double radius, int start, int degrees) {
    float size = (float) (2 * radius);
    path.addArc(
        (float) (centre.x() - radius), (float) (centre.y() - radius), size, size, start, degrees);
  }
}
