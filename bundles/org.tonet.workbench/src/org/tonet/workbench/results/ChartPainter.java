package org.tonet.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.tonet.workbench.Tint;

/** Draws a chart. Series differ in shape as well as colour, and stale points are hollow. */
final class ChartPainter {
  private static final List<Tint> TINTS =
      List.of(Tint.ACCENT, Tint.ALERT, Tint.INK, Tint.VIOLET, Tint.GOLD);
  private static final int GAP = 6;
  private static final int RADIUS = 4;

  private final Chart chart;
  private final Axis across;
  private final Axis up;
  private final int lineHeight;
  private final Rectangle plot;

  ChartPainter(Chart chart, GC gc, Rectangle area) {
    this.chart = chart;
    across = Axis.around(chart.dots().stream().mapToDouble(Chart.Dot::x).toArray());
    up = Axis.around(chart.dots().stream().mapToDouble(Chart.Dot::y).toArray());
    lineHeight = gc.getFontMetrics().getHeight();
    int left = gc.stringExtent(Axis.label(up.high())).x + 4 * GAP;
    int top = lineHeight + 3 * GAP;
    int bottom = 2 * lineHeight + 2 * GAP;
    plot = new Rectangle(left, top, area.width - left - 4 * GAP, area.height - top - bottom);
  }

  Point place(Chart.Dot dot) {
    return new Point(column(dot.x()), row(dot.y()));
  }

  void paint(GC gc, Optional<Row> selected) {
    gc.setAntialias(SWT.ON);
    paintAxes(gc);
    for (int index = 0; index < chart.series().size(); index++) {
      paintSeries(gc, index);
    }
    gc.setForeground(Tint.INK.color());
    gc.setLineWidth(1);
    chart.dots().stream()
        .filter(dot -> selected.filter(dot.row()::corresponds).isPresent())
        .map(this::place)
        .forEach(at -> gc.drawOval(at.x - 2 * RADIUS, at.y - 2 * RADIUS, 4 * RADIUS, 4 * RADIUS));
    if (chart.series().size() > 1) {
      paintLegend(gc);
    }
  }

  private void paintAxes(GC gc) {
    int bottom = plot.y + plot.height;
    gc.setForeground(Tint.RULE.color());
    DoubleStream.of(up.ticks())
        .mapToInt(this::row)
        .forEach(y -> gc.drawLine(plot.x, y, plot.x + plot.width, y));
    gc.setForeground(Tint.MUTED.color());
    for (double tick : up.ticks()) {
      String label = Axis.label(tick);
      gc.drawString(
          label, plot.x - 2 * GAP - gc.stringExtent(label).x, row(tick) - lineHeight / 2, true);
    }
    for (double tick : across.ticks()) {
      drawCentred(gc, Axis.label(tick), column(tick), bottom + GAP);
    }
    gc.setForeground(Tint.INK.color());
    drawCentred(gc, chart.across(), plot.x + plot.width / 2, bottom + GAP + lineHeight);
    gc.drawString(chart.up(), 2 * GAP, GAP, true);
  }

  private void paintSeries(GC gc, int index) {
    List<Chart.Dot> dots = chart.series().get(index).dots();
    gc.setForeground(color(index));
    gc.setLineWidth(2);
    for (int i = 1; i < dots.size(); i++) {
      Point from = place(dots.get(i - 1));
      Point to = place(dots.get(i));
      gc.drawPolyline(
          new int[] {from.x, from.y, chart.stepped() ? to.x : from.x, from.y, to.x, to.y});
    }
    dots.forEach(dot -> paintDot(gc, index, place(dot), dot.row().stale()));
  }

  private void paintLegend(GC gc) {
    int right = plot.x + plot.width;
    int limit = 6 * GAP + gc.stringExtent(chart.up()).x;
    for (int index = chart.series().size() - 1; index >= 0; index--) {
      String name = chart.series().get(index).name();
      right -= gc.stringExtent(name).x;
      if (right < limit) {
        return;
      }
      gc.setForeground(color(index));
      gc.drawString(name, right, GAP, true);
      paintDot(gc, index, new Point(right - 2 * RADIUS, GAP + lineHeight / 2), false);
      right -= 5 * GAP;
    }
  }

  private static void paintDot(GC gc, int series, Point at, boolean hollow) {
    gc.setLineWidth(2);
    gc.setBackground(hollow ? Tint.PAPER.color() : color(series));
    int corners = List.of(16, 4, 3).get(series % 3);
    int[] outline = new int[2 * corners];
    for (int i = 0; i < corners; i++) {
      double angle = 2 * Math.PI * i / corners;
      outline[2 * i] = at.x + (int) Math.round(RADIUS * Math.sin(angle));
      outline[2 * i + 1] = at.y - (int) Math.round(RADIUS * Math.cos(angle));
    }
    gc.fillPolygon(outline);
    gc.drawPolygon(outline);
  }

  private static Color color(int series) {
    return TINTS.get(series % TINTS.size()).color();
  }

  private static void drawCentred(GC gc, String text, int x, int y) {
    gc.drawString(text, x - gc.stringExtent(text).x / 2, y, true);
  }

  private int column(double x) {
    return plot.x + (int) Math.round(across.share(x) * plot.width);
  }

  private int row(double y) {
    return plot.y + plot.height - (int) Math.round(up.share(y) * plot.height);
  }
}
