package org.tonet.workbench.editor;

import org.tonet.language.ide.EditorServices;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;

/** Formats the text. */
public final class FormatHandler extends EditorHandler {
  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    Ui.then(file.change(EditorServices::format), done -> {}, reason -> Ui.refuse("Format", reason));
  }
}
