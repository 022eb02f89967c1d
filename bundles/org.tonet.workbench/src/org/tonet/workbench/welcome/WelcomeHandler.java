package org.tonet.workbench.welcome;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Shows the welcome page again. */
public final class WelcomeHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    WelcomeEditor.open(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
    return null;
  }
}
