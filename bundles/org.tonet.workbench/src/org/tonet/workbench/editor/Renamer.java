package org.tonet.workbench.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchPage;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.EditService;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.FileEdit;
import org.tonet.language.snapshot.Mention;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.model.Node;
import org.tonet.model.query.FlatNetwork;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;
import org.tonet.workbench.files.Folders;
import org.tonet.workbench.files.Opener;

/** Renames across files. Each file that changes is opened, so the user sees it and can undo. */
final class Renamer {
  private Renamer() {}

  static void rename(TonetEditor editor, OpenFile file, Edit.RenameNode edit)
      throws EditRefusedException {
    Snapshot snapshot = file.now();
    Optional<Node> node =
        snapshot
            .network(edit.network())
            .flatMap(network -> FlatNetwork.of(network).node(edit.node()));
    Optional<Mention> declaration =
        snapshot.mentions().stream()
            .filter(
                mention ->
                    mention.isDeclaration() && node.filter(mention.target()::equals).isPresent())
            .findFirst();
    if (declaration.isPresent()) {
      rename(
          editor,
          file,
          declaration.get().region().start(),
          NameSyntax.quote(edit.newName(), StandardCharsets.UTF_8));
    } else {
      // The edit service says why a node of another file is not renamed here.
      file.changeNow(current -> EditService.plan(current, edit));
    }
  }

  static void rename(TonetEditor editor, OpenFile file, int offset, String name)
      throws EditRefusedException {
    List<FileEdit> edits =
        EditorServices.rename(file.now(), offset, name, Folders.modelsAround(file.resource()));
    IWorkbenchPage page = editor.getSite().getPage();
    Map<OpenFile, FileEdit> byFile = new LinkedHashMap<>();
    for (FileEdit edit : edits) {
      OpenFile target = open(page, edit.file());
      target.requireWritable();
      if (!target.text().equals(edit.text())) {
        throw new EditRefusedException(edit.file().getFileName() + " has just changed; try again");
      }
      byFile.put(target, edit);
    }
    for (Map.Entry<OpenFile, FileEdit> entry : byFile.entrySet()) {
      entry.getKey().replace(entry.getValue().replacements());
    }
    if (!editor.equals(page.getActiveEditor())) {
      page.activate(editor);
    }
  }

  private static OpenFile open(IWorkbenchPage page, Path path) throws EditRefusedException {
    if (OpenFiles.of(path).isEmpty()) {
      Opener.open(page, path);
    }
    return OpenFiles.of(path).orElseThrow(() -> new EditRefusedException("cannot open " + path));
  }
}
