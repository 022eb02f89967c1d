package org.tonet.diagram;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.editing.Prompt;
import org.tonet.report.map.geometry.Point;

/** A text field on the map. Enter or leaving it gives the answer, and Escape gives none. */
final class InlineField implements Prompt {
  private static final int LEAST_WIDTH = 150;
  private static final int GAP = 12;

  private final Composite canvas;
  private final Runnable changed;
  private @Nullable Text field;
  private Reply reply = text -> true;

  InlineField(Composite canvas, Runnable changed) {
    this.canvas = canvas;
    this.changed = changed;
  }

  @Override
  public void ask(Point pixel, String initial, String hint, Reply receiver) {
    close();
    reply = receiver;
    Text text = new Text(canvas, SWT.SINGLE | SWT.BORDER);
    field = text;
    text.setText(initial);
    text.setMessage(hint);
    text.setBounds(bounds(text, pixel));
    text.selectAll();
    text.addListener(SWT.Traverse, this::traverse);
    text.setFocus();
    // The field must outlive the event in which it loses the focus.
    text.addListener(SWT.FocusOut, event -> canvas.getDisplay().asyncExec(() -> leave(text)));
  }

  boolean isOpen() {
    return field != null;
  }

  /** Does what a key that the host has bound means in a text field. */
  void run(MapCommand command) {
    if (field != null && command == MapCommand.SELECT_ALL) {
      field.selectAll();
    } else if (field != null && command == MapCommand.DELETE) {
      int caret = field.getCaretPosition();
      if (field.getSelectionCount() == 0 && caret < field.getCharCount()) {
        field.setSelection(caret, field.getText().offsetByCodePoints(caret, 1));
      }
      field.insert("");
    }
  }

  /** Gives the answer, as when the user turns to something else. */
  void commit() {
    if (field != null) {
      String answer = field.getText();
      close();
      reply.accept(answer);
      changed.run();
    }
  }

  void close() {
    Text text = field;
    field = null;
    if (text != null) {
      if (text.isFocusControl()) {
        canvas.forceFocus();
      }
      text.dispose();
    }
  }

  private void leave(Text text) {
    if (text.equals(field) && !text.isDisposed() && !text.isFocusControl()) {
      commit();
    }
  }

  private void traverse(Event event) {
    boolean enter = event.detail == SWT.TRAVERSE_RETURN;
    if (field != null && (enter || event.detail == SWT.TRAVERSE_ESCAPE)) {
      event.doit = true;
      event.detail = SWT.TRAVERSE_NONE;
      if (!enter || reply.accept(field.getText())) {
        close();
      }
      changed.run();
    }
  }

  private Rectangle bounds(Text text, Point pixel) {
    var size = text.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    Rectangle area = canvas.getClientArea();
    int width = Math.min(area.width, Math.max(LEAST_WIDTH, size.x + 2 * GAP));
    int left = Math.min((int) pixel.x() + GAP, area.width - width);
    int top = Math.min((int) pixel.y() - size.y / 2, area.height - size.y);
    return new Rectangle(Math.max(0, left), Math.max(0, top), width, size.y);
  }
}
