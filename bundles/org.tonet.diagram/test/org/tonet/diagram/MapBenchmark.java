package org.tonet.diagram;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.tonet.diagram.paint.Fonts;
import org.tonet.diagram.paint.SwtPainter;
import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.draw.Chart;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.land.Atlas;
import org.tonet.report.map.land.Detail;

/**
 * Times a large map in a fresh JVM. Its name keeps it out of the tests: run releng/benchmark-map.
 */
class MapBenchmark {
  private static final int NODES = 750;
  private static final int WIDTH = 1200;
  private static final int HEIGHT = 800;
  private static final int FRAMES = 120;
  private static final String GRIPPED = "Site0";

  private final List<String> rows = new ArrayList<>();
  private Display display;
  private int painted;

  /** CPU time is that of all threads of this process, so it leaves out the X server. */
  private record Cost(double wallMillis, double cpuMillis) {
    static Cost of(Runnable work) {
      double cpu = cpuSoFar();
      long start = System.nanoTime();
      work.run();
      return new Cost((System.nanoTime() - start) / 1e6, cpuSoFar() - cpu);
    }

    private static double cpuSoFar() {
      return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e6;
    }
  }

  @Test
  void opensAndDrags() {
    display = new Display();
    try (Window window = new Window(display, WIDTH, HEIGHT)) {

      String text = backbone(true);
      double opening = once("Open: load the language, parse, draw", () -> open(window, text));
      double rate = drag("Drag one node", window, 1);
      window.diagram.run(MapCommand.SELECT_ALL);
      drag("Drag all nodes", window, 1);
      window.diagram.setSelection(List.of());
      drag("Pan", window, 2);
      baseline(NetworkMap.of(window.host.network()), window.diagram.canvas());
      once("Drop a node: edit the text, parse, draw", () -> drop(window));
      String unplaced = backbone(false);
      once("Open without positions: parse, lay out, draw", () -> open(window, unplaced));

      System.out.println("| " + NODES + " nodes | wall ms | CPU ms | frames/s |");
      System.out.println("| --- | ---: | ---: | ---: |");
      rows.forEach(System.out::println);
      assertTrue(opening <= 3000, "target missed: open within 3 s");
      assertTrue(rate >= 30, "target missed: drag at 30 frames a second");
    } finally {
      display.dispose();
    }
  }

  /** Ends when the map is on the screen with its full detail. */
  private void open(Window window, String text) {
    window.host.type(text);
    window.paint();
    Atlas.of(Detail.WORLD);
    show(window.diagram.canvas(), window.diagram.canvas()::redraw);
  }

  private void drop(Window window) {
    var at = window.at(GRIPPED);
    window.mouse(SWT.MouseDown, 1, at.x, at.y);
    show(window.diagram.canvas(), () -> window.mouse(SWT.MouseUp, 1, at.x + 20, at.y));
  }

  private double drag(String name, Window window, int button) {
    var at = window.at(GRIPPED);
    window.paint();
    window.mouse(SWT.MouseDown, button, at.x, at.y);
    double rate =
        frames(
            name,
            window.diagram.canvas(),
            FRAMES,
            frame -> window.mouse(SWT.MouseMove, 0, at.x + 8 + frame, at.y + frame / 2));
    window.key(SWT.ESC);
    window.diagram.run(MapCommand.FIT);
    return rate;
  }

  /** The same drag by the same painter, but with everything drawn anew for each frame. */
  private void baseline(NetworkMap map, Control like) {
    Shell shell = new Shell(display, SWT.NO_TRIM);
    Canvas canvas = new Canvas(shell, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    canvas.setSize(like.getSize());
    shell.setBounds(0, 0, WIDTH, HEIGHT);
    Fonts fonts = new Fonts(display);
    Scene start =
        Scene.fitted(new Chart(map, Overlay.NONE, fonts), like.getSize().x, like.getSize().y);
    canvas.addListener(
        SWT.Paint,
        event -> {
          Point offset = new Point(painted % FRAMES, 0).times(1 / start.view().scale());
          Chart moved = start.chart().on(map.moved(Set.of(GRIPPED), offset));
          SwtPainter.paint(event.gc, fonts, new Scene(moved, start.view(), start.corner()).marks());
          painted++;
        });
    show(canvas, shell::open);
    frames("Baseline: drag one node, repainting all", canvas, FRAMES / 4, frame -> canvas.redraw());
    shell.dispose();
    fonts.dispose();
  }

  private double once(String name, Runnable work) {
    Cost cost = Cost.of(work);
    rows.add(
        String.format(
            Locale.ROOT, "| %s | %.0f | %.0f | |", name, cost.wallMillis(), cost.cpuMillis()));
    return cost.wallMillis();
  }

  private double frames(String name, Control canvas, int count, IntConsumer step) {

    Cost cost =
        Cost.of(
            () -> {
              IntStream.range(0, count).forEach(frame -> show(canvas, () -> step.accept(frame)));
            });

    double wall = cost.wallMillis() / count;
    rows.add(
        String.format(
            Locale.ROOT,
            "| %s | %.1f | %.1f | %.0f |",
            name,
            wall,
            cost.cpuMillis() / count,
            1000 / wall));
    return 1000 / wall;
  }

  /** Reads a pixel back, which waits until the X server has really drawn the frame. */
  private void show(Control canvas, Runnable change) {
    Window.paint(canvas, change);
    Image pixel = new Image(display, 1, 1);
    GC gc = new GC(canvas);
    gc.copyArea(pixel, 0, 0);
    gc.dispose();
    pixel.getImageData();
    pixel.dispose();
  }

  /** Sites across the USA. Each is linked to the nearest earlier one, and every third to two. */
  private static String backbone(boolean placed) {
    Random random = new Random(1);
    List<Point> sites = new ArrayList<>();
    StringBuilder text = new StringBuilder(placed ? "network Placed {\n" : "network Unplaced {\n");
    for (int i = 0; i < NODES; i++) {
      Point site = new Point(random.nextDouble(78, 120), random.nextDouble(31, 48));
      String position = String.format(Locale.ROOT, " at %.3f N %.3f W", site.y(), site.x());
      text.append("  node Site").append(i).append(placed ? position : "").append('\n');
      String link = "  link Site" + i + " -- Site";
      IntStream.range(0, i)
          .boxed()
          .sorted(Comparator.comparingDouble(other -> sites.get(other).distance(site)))
          .limit(i % 3 == 0 ? 2 : 1)
          .forEach(
              other -> text.append(link).append(other).append(placed ? "\n" : " length 90 km\n"));
      sites.add(site);
    }
    return text.append("}\n").toString();
  }
}
