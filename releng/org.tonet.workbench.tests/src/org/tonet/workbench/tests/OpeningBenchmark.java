package org.tonet.workbench.tests;

import static org.tonet.workbench.tests.Screen.act;
import static org.tonet.workbench.tests.Screen.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/**
 * Times how long a 750-node file takes to open until its map is painted, beside a 4-node file, and
 * how long a design takes to stop. It is no test, and runs only when it is named: see
 * docs/workbench.md.
 */
@NeedsDisplay
class OpeningBenchmark extends WorkbenchCase {
  @Test
  void opens() throws IOException {
    measure("750 nodes, first editor of the session", grid(30, 25));
    for (int round = 0; round < 3; round++) {
      measure("750 nodes", grid(30, 25));
      measure("4 nodes", grid(2, 2));
    }
    EditorDriver running = startEndlessRun();
    long start = System.nanoTime();
    Screen.command("stop");
    running.awaitText("interrupted");
    System.out.printf(
        Locale.ROOT,
        "%-40s %5.2f s%n",
        "From Stop to the result in the text",
        (System.nanoTime() - start) / 1e9);
  }

  private void measure(String title, String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "grid", ".tonet"), text);
    Duration cpu = cpuTime();
    long start = System.nanoTime();
    EditorDriver editor = EditorDriver.open(file);
    AtomicBoolean painted = new AtomicBoolean();
    act(
        () -> {
          Control canvas = editor.editor().map().diagram().canvas();
          canvas.addListener(SWT.Paint, event -> painted.set(true));
          canvas.redraw();
        });
    await("the map is painted", painted::get);
    System.out.printf(
        Locale.ROOT,
        "%-40s %5.2f s, %5.2f s of CPU in all threads%n",
        title,
        (System.nanoTime() - start) / 1e9,
        cpuTime().minus(cpu).toMillis() / 1e3);
    editor.close();
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Sites spread over Europe, each linked to its neighbours in the west and south. */
  private static String grid(int columns, int rows) {
    Random random = new Random(1);
    StringBuilder nodes = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int site = 0; site < columns * rows; site++) {
      int column = site % columns;
      int row = site / columns;
      nodes.append(
          String.format(
              Locale.ROOT,
              "  node Site%d at %.2f N %.2f E\n",
              site,
              42 + 0.5 * (row + random.nextDouble()),
              column + random.nextDouble()));
      if (column > 0) {
        links.append("  link Site%d -- Site%d\n".formatted(site - 1, site));
      }
      if (row > 0) {
        links.append("  link Site%d -- Site%d\n".formatted(site - columns, site));
      }
    }
    return "network Grid {\n" + nodes + links + "}\n";
  }
}
