package org.tonet.workbench.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;

/** A command for the active editor, which runs once the model has caught up with the text. */
public abstract class EditorHandler extends AbstractHandler {
  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof TonetEditor editor) {
      editor
          .file()
          .ifPresent(file -> Ui.then(file.current(), snapshot -> execute(editor, file, snapshot)));
    }
    return null;
  }

  protected abstract void execute(TonetEditor editor, OpenFile file, Snapshot snapshot);
}
