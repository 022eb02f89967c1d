package org.tonet.workbench.run;

import java.util.List;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Study;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.editor.EditorHandler;
import org.tonet.workbench.editor.TonetEditor;

/** Runs every study of the file. */
public final class RunAllHandler extends EditorHandler {
  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    List<String> studies = Names.of(snapshot, Study.class);
    if (snapshot.hasSyntaxError() || studies.isEmpty()) {
      Ui.refuse(
          "Run",
          snapshot.hasSyntaxError() ? "mend the syntax error first" : RunStudyHandler.NO_STUDY);
    } else {
      RunStudyHandler.run(editor, snapshot, studies);
    }
  }
}
