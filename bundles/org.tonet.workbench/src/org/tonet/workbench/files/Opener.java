package org.tonet.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.tonet.workbench.Ui;

/** Opens what the user names by its place on disk. */
public final class Opener {
  private Opener() {}

  /** Shows a file or folder in the explorer, and a file in its editor too. */
  public static Optional<IEditorPart> open(IWorkbenchPage page, Path path) {
    try {
      if (Files.isDirectory(path)) {
        reveal(page, Folders.folder(path));
        return Optional.empty();
      }
      if (!Files.exists(path)) {
        Ui.refuse("Open", "there is no file " + path);
        return Optional.empty();
      }
      IFile file = Folders.file(path);
      reveal(page, file);
      return Optional.ofNullable(IDE.openEditor(page, file));
    } catch (CoreException e) {
      Ui.refuse("Open", e.getMessage());
      return Optional.empty();
    }
  }

  private static void reveal(IWorkbenchPage page, IResource resource) {
    if (page.findView(ExplorerView.ID) instanceof ExplorerView explorer) {
      explorer.reveal(resource);
    }
  }
}
