package org.tonet.workbench.editor;

import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.texteditor.BasicTextEditorActionContributor;

/** Shows the caret's line and column in the status bar, and adds nothing to the menus. */
public final class StatusContributor extends BasicTextEditorActionContributor {
  @Override
  public void contributeToMenu(IMenuManager menu) {}
}
