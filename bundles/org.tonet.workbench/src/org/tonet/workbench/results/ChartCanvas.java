package org.tonet.workbench.results;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a chart. A click selects the nearest point. */
final class ChartCanvas extends Canvas {
  private Optional<Chart> chart = Optional.empty();
  private Optional<Row> selected = Optional.empty();
  private Optional<ChartPainter> painter = Optional.empty();

  ChartCanvas(Composite parent, Consumer<Row> onSelect) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> nearest(event.x, event.y).ifPresent(onSelect));
  }

  void show(Optional<Chart> shown) {
    chart = shown;
    redraw();
  }

  void select(Optional<Row> row) {
    selected = row;
    redraw();
  }

  private void paint(GC gc) {
    painter = chart.map(shown -> new ChartPainter(shown, gc, getClientArea()));
    painter.ifPresent(ready -> ready.paint(gc, selected));
  }

  private Optional<Row> nearest(int x, int y) {
    return painter.flatMap(
        ready ->
            chart.stream()
                .flatMap(shown -> shown.dots().stream())
                .min(
                    Comparator.comparingDouble(
                        dot -> Math.hypot(ready.place(dot).x - x, ready.place(dot).y - y)))
                .map(Chart.Dot::row));
  }
}
