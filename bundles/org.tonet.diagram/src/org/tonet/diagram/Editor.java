package org.tonet.diagram;

import org.eclipse.swt.widgets.Composite;
import org.tonet.diagram.editing.Edits;
import org.tonet.diagram.editing.Gestures;
import org.tonet.diagram.editing.MapState;
import org.tonet.diagram.editing.Notices;
import org.tonet.report.map.scene.Ruler;

/**
 * The parts behind one canvas.
 *
 * @param changed brings the widgets up to date with the other parts
 */
record Editor(
    MapState state,
    Edits edits,
    Gestures gestures,
    Notices notices,
    InlineField field,
    Runnable changed) {
  static Editor on(Composite canvas, DiagramHost host, Ruler ruler, Runnable changed) {
    MapState state = new MapState(host, ruler);
    InlineField field = new InlineField(canvas, changed);
    Edits edits = new Edits(state, host, field);
    return new Editor(
        state, edits, new Gestures(state, edits), new Notices(state, edits, host), field, changed);
  }
}
