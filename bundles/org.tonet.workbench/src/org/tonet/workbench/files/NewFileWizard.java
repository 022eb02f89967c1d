package org.tonet.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IWorkbenchPage;
import org.tonet.workbench.Icon;

/** Writes a file with one network, and opens it. */
final class NewFileWizard extends Wizard {
  private final IWorkbenchPage workbenchPage;
  private final NewFilePage page;

  NewFileWizard(IWorkbenchPage workbenchPage) {
    this.workbenchPage = workbenchPage;
    page = new NewFilePage(Places.current(workbenchPage));
    setWindowTitle("New Network");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    Path file = page.file();
    try {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, page.content(), StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      page.setErrorMessage("Cannot write " + file + ". Choose a folder that you may write to.");
      return false;
    }
    Opener.open(workbenchPage, file);
    return true;
  }
}
