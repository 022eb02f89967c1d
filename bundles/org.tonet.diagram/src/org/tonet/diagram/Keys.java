package org.tonet.diagram;

import java.util.Arrays;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.tonet.report.map.geometry.Point;

/** The keys of the map. Those with Ctrl or Alt, but for select all, are left to the host. */
record Keys(MapDiagram diagram, Editor editor) {
  private static final double STEP = 60;

  private static final Map<Integer, Point> ARROWS =
      Map.of(
          SWT.ARROW_LEFT, new Point(STEP, 0),
          SWT.ARROW_RIGHT, new Point(-STEP, 0),
          SWT.ARROW_UP, new Point(0, STEP),
          SWT.ARROW_DOWN, new Point(0, -STEP));

  private static final Map<Character, MapCommand> COMMANDS =
      Map.of(
          SWT.DEL,
          MapCommand.DELETE,
          SWT.BS,
          MapCommand.DELETE,
          '+',
          MapCommand.ZOOM_IN,
          '=',
          MapCommand.ZOOM_IN,
          '-',
          MapCommand.ZOOM_OUT,
          '0',
          MapCommand.FIT);

  void listen(Control canvas) {
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ESCAPE
                    && event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
  }

  private void press(Event event) {
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    if (modifiers == SWT.MOD1 && event.keyCode == 'a') {
      run(MapCommand.SELECT_ALL, event);
    } else if ((modifiers & ~SWT.SHIFT) == 0) {
      pressPlain(event);
    }
  }

  /** Uses the key up, or a workbench would also pass Delete on to the text beside the map. */
  private void run(MapCommand command, Event event) {
    event.doit = false;
    diagram.run(command);
  }

  private void pressPlain(Event event) {
    MapCommand command =
        event.keyCode == SWT.F2 ? MapCommand.RENAME : COMMANDS.get(event.character);
    Point step = ARROWS.get(event.keyCode);
    if (command != null) {
      run(command, event);
    } else if (step != null) {
      editor.edits().dismissRefusal();
      editor.state().camera().pan(step);
      editor.changed().run();
    } else if (event.character == SWT.ESC) {
      event.doit = false;
      editor.gestures().escape();
      editor.changed().run();
    } else {
      Arrays.stream(Tool.values())
          .filter(tool -> tool.key() == Character.toLowerCase(event.character))
          .forEach(diagram::setTool);
    }
  }
}
