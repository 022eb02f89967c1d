package org.tonet.diagram;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.tonet.report.map.MapElement.NodeElement;

/** A diagram in a window of its own, to which tests send events. */
final class Window implements AutoCloseable {
  final TextHost host = new TextHost();
  final Shell shell;
  final MapDiagram diagram;

  Window(Display display, int width, int height) {
    shell = new Shell(display, SWT.NO_TRIM);
    shell.setLayout(new FillLayout());
    shell.setBounds(0, 0, width, height);
    diagram = new MapDiagram(shell, host);
    host.showIn(diagram::setNetwork);
    shell.open();
    paint();
  }

  /** Skips the test where SWT could not open a window. */
  static void assumeDisplay() {
    assumeTrue(
        !System.getenv().getOrDefault("DISPLAY", "").isEmpty(), "needs a display, such as Xvfb");
  }

  Point at(String node) {
    return diagram.canvas().toControl(diagram.locate(new NodeElement(node)).orElseThrow());
  }

  void mouse(int type, int button, int x, int y) {
    Event event = new Event();
    event.button = button;
    event.count = 1;
    event.x = x;
    event.y = y;
    diagram.canvas().notifyListeners(type, event);
  }

  void click(String node) {
    Point at = at(node);
    mouse(SWT.MouseDown, 1, at.x, at.y);
    mouse(SWT.MouseUp, 1, at.x, at.y);
  }

  /** Returns whether the diagram used the key up. */
  boolean key(int code) {
    Event event = new Event();
    event.keyCode = code;
    event.character = code < Character.MAX_VALUE ? (char) code : 0;
    diagram.canvas().notifyListeners(SWT.KeyDown, event);
    return !event.doit;
  }

  void paint() {
    paint(diagram.canvas(), diagram.canvas()::redraw);
  }

  /** Waits for the frame that a change causes. GTK paints by its own clock, 60 times a second. */
  static void paint(Control canvas, Runnable change) {
    Display display = canvas.getDisplay();
    AtomicBoolean painted = new AtomicBoolean();
    AtomicBoolean late = new AtomicBoolean();
    Listener listener = event -> painted.set(true);
    Runnable alarm = () -> late.set(true);
    canvas.addListener(SWT.Paint, listener);
    display.timerExec(60_000, alarm);
    change.run();
    while (!painted.get() && !late.get()) {
      if (!display.readAndDispatch() && !painted.get()) {
        display.sleep();
      }
    }
    display.timerExec(-1, alarm);
    canvas.removeListener(SWT.Paint, listener);
    assertTrue(painted.get(), "the canvas was not painted");
  }

  @Override
  public void close() {
    shell.dispose();
  }
}
