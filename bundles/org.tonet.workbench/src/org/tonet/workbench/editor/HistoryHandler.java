package org.tonet.workbench.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.tonet.workbench.document.OpenFile;

/**
 * Undoes or redoes in the active editor while the map or a view has the focus. plugin.xml says
 * which after the class.
 */
public final class HistoryHandler extends AbstractHandler implements IExecutableExtension {
  private int operation = ITextOperationTarget.UNDO;

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    operation = "redo".equals(data) ? ITextOperationTarget.REDO : ITextOperationTarget.UNDO;
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof TonetEditor editor) {
      ITextOperationTarget text = editor.viewer().getTextOperationTarget();
      if (text.canDoOperation(operation)) {
        text.doOperation(operation);
        editor.file().ifPresent(OpenFile::refresh);
      }
    }
    return null;
  }
}
