package org.tonet.workbench.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ListDialog;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Study;
import org.tonet.workbench.Icon;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.editor.EditorHandler;
import org.tonet.workbench.editor.TonetEditor;
import org.tonet.workbench.results.ResultsView;

/** Runs the study at the cursor or in the Results view, or asks which. */
public final class RunStudyHandler extends EditorHandler {
  static final String NO_STUDY = "The file has no study yet. The Study menu adds one.";

  @Override
  protected void execute(TonetEditor editor, OpenFile file, Snapshot snapshot) {
    List<String> studies = Names.of(snapshot, Study.class);
    if (snapshot.hasSyntaxError() || studies.isEmpty()) {
      Ui.refuse("Run", snapshot.hasSyntaxError() ? "mend the syntax error first" : NO_STUDY);
      return;
    }
    editor
        .study()
        .filter(studies::contains)
        .or(() -> studies.size() == 1 ? Optional.of(studies.get(0)) : ask(editor, studies))
        .ifPresent(study -> run(editor, snapshot, List.of(study)));
  }

  public static void run(TonetEditor editor, Snapshot snapshot, List<String> studies) {
    ResultsView.bringToTop(editor.getSite().getPage());
    editor.chooseStudy(studies.get(0));
    Runs.start(snapshot, studies);
  }

  private static Optional<String> ask(TonetEditor editor, List<String> studies) {
    ListDialog dialog = new ListDialog(editor.getSite().getShell());
    dialog.setTitle("Run");
    dialog.setMessage("Which study?");
    dialog.setHelpAvailable(false);
    dialog.setHeightInChars(10);
    dialog.setContentProvider(ArrayContentProvider.getInstance());
    dialog.setLabelProvider(
        LabelProvider.createTextImageProvider(String::valueOf, study -> Icon.STUDY.image()));
    dialog.setInput(studies);
    dialog.setInitialSelections(studies.get(0));
    return dialog.open() == Window.OK
        ? Stream.of(dialog.getResult()).map(String::valueOf).findFirst()
        : Optional.empty();
  }
}
