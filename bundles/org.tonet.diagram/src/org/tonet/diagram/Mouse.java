package org.tonet.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.tonet.diagram.editing.Gestures;
import org.tonet.diagram.editing.Gestures.Mode;
import org.tonet.report.map.geometry.Point;

/** Passes the mouse's events on to the gestures, and shows by the cursor what a press would do. */
final class Mouse {
  /** A notch of the wheel counts 3. */
  private static final double ZOOM_PER_COUNT = 1.08;

  private final Control canvas;
  private final Editor editor;
  private boolean spaceHeld;

  Mouse(Control canvas, Editor editor) {
    this.canvas = canvas;
    this.editor = editor;
  }

  void listen() {
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseHover, this::rest);
    canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.MenuDetect, this::menu);
    canvas.addListener(SWT.KeyDown, event -> spaceHeld |= event.character == ' ');
    canvas.addListener(SWT.KeyUp, event -> spaceHeld &= event.character != ' ');
    canvas.addListener(SWT.FocusOut, event -> spaceHeld = false);
  }

  private void press(Event event) {
    boolean wasAsking = editor.field().isOpen();
    editor.field().commit();
    canvas.forceFocus();
    if (event.button > 2 || wasAsking) {
      return;
    }
    Point pixel = pixel(event);
    Mode mode = mode(event);
    editor.notices().hover(Optional.empty());
    if (editor.notices().isOnBanner(pixel)) {
      editor.notices().clickBanner();
    } else if (event.count != 2 || mode != Mode.PLAIN || !editor.gestures().doubleClick(pixel)) {
      editor.gestures().press(pixel, mode);
    }
    editor.changed().run();
  }

  private Mode mode(Event event) {
    if (event.button == 2 || spaceHeld) {
      return Mode.PAN;
    }
    return (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) == 0 ? Mode.PLAIN : Mode.EXTEND;
  }

  private void move(Event event) {
    Gestures gestures = editor.gestures();
    boolean busy = gestures.isBusy();
    gestures.move(pixel(event));
    if (busy) {
      canvas.redraw();
    }
    hover(busy ? Optional.empty() : Optional.of(pixel(event)));
    canvas.setCursor(canvas.getDisplay().getSystemCursor(cursor(pixel(event))));
  }

  private void release(Event event) {
    if (event.button <= 2) {
      editor.gestures().release(pixel(event));
      editor.changed().run();
    }
  }

  private void hover(Optional<Point> pixel) {
    if (editor.notices().hover(pixel)) {
      canvas.redraw();
    }
  }

  private void rest(Event event) {
    if (editor.notices().isHovering() && !editor.field().isOpen()) {
      editor.notices().rest(pixel(event));
      canvas.redraw();
    }
  }

  private void wheel(Event event) {
    event.doit = false;
    editor.field().commit();
    editor.edits().dismissRefusal();
    editor.notices().hover(Optional.empty());
    editor.state().camera().zoom(Math.pow(ZOOM_PER_COUNT, event.count), pixel(event));
    canvas.redraw();
  }

  private void menu(Event event) {
    if (event.detail != SWT.MENU_KEYBOARD) {
      var at = canvas.toControl(event.x, event.y);
      editor.gestures().aimMenu(new Point(at.x, at.y));
      editor.notices().hover(Optional.empty());
      editor.changed().run();
    }
  }

  private int cursor(Point pixel) {
    Tool tool = editor.state().tool();
    if (editor.gestures().isPanning() || spaceHeld || tool == Tool.PAN) {
      return SWT.CURSOR_SIZEALL;
    }
    if (editor.notices().isHovering() || editor.notices().isOnBanner(pixel)) {
      return SWT.CURSOR_HAND;
    }
    return tool == Tool.ADD_NODE || tool == Tool.ADD_LINK ? SWT.CURSOR_CROSS : SWT.CURSOR_ARROW;
  }

  private static Point pixel(Event event) {
    return new Point(event.x, event.y);
  }
}
