package org.tonet.workbench.editor;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.tonet.diagram.MapCommand;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Words;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;

/** Renames what is at the caret, or the node that is selected on the map. */
public final class RenameHandler extends EditorHandler {
  private static final String TITLE = "Rename";

  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    if (editor.mapHasFocus()) {
      editor.map().diagram().run(MapCommand.RENAME);
      return;
    }
    int offset = editor.caretOffset();
    Optional<String> name = snapshot.mentionAt(offset).map(mention -> mention.target().getName());
    if (name.isEmpty()) {
      Ui.refuse(TITLE, "put the caret on the name of a node, network, traffic or study");
      return;
    }
    new InputDialog(
        editor.getSite().getShell(),
        TITLE,
        Ui.literal("New name for " + Words.quote(name.get()) + ", in every file that uses it:"),
        name.get(),
        null) {
      @Override
      protected void okPressed() {
        try {
          Renamer.rename(editor, file, offset, getValue());
          super.okPressed();
        } catch (EditRefusedException e) {
          setErrorMessage(e.getMessage());
          getOkButton().setEnabled(true);
        }
      }
    }.open();
  }
}
