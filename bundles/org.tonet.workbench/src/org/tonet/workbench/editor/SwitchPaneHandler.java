package org.tonet.workbench.editor;

import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.document.OpenFile;

/** Moves the focus from the text to the map, or back. */
public final class SwitchPaneHandler extends EditorHandler {
  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    editor.getSite().getPage().activate(editor);
    editor.switchPane();
  }
}
