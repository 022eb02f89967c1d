package org.tonet.workbench.files;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Asks for a file and opens it. */
public final class OpenFileHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText("Open File");
    dialog.setFilterNames(new String[] {"Tonet files", "All files"});
    dialog.setFilterExtensions(new String[] {"*.tonet", "*"});
    dialog.setFilterPath(Places.current(window.getActivePage()).toString());
    String chosen = dialog.open();
    if (chosen != null) {
      Opener.open(window.getActivePage(), Path.of(chosen));
    }
    return null;
  }
}
