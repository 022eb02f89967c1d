package org.tonet.workbench.files;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Asks for a folder and shows it in the explorer. */
public final class OpenFolderHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    DirectoryDialog dialog = new DirectoryDialog(window.getShell());
    dialog.setText("Open Folder");
    dialog.setFilterPath(Places.current(window.getActivePage()).toString());
    String chosen = dialog.open();
    if (chosen != null) {
      Opener.open(window.getActivePage(), Path.of(chosen));
    }
    return null;
  }
}
