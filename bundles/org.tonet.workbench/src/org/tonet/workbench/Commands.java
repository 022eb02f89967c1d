package org.tonet.workbench;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.IServiceLocator;

/** Menu items for the commands in plugin.xml. */
public final class Commands {
  private static final String PREFIX = "org.tonet.workbench.";

  private Commands() {}

  /** The id of one of Tonet's commands. A name with a dot is an id already. */
  public static String id(String name) {
    return name.contains(".") ? name : PREFIX + name;
  }

  public static IContributionItem item(IServiceLocator site, String name, String label) {
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            site, null, id(name), CommandContributionItem.STYLE_PUSH);
    item.label = label;
    return new CommandContributionItem(item);
  }

  /** An item that belongs to one menu alone. */
  public static IAction action(String label, Runnable task) {
    return new Action(label) {
      @Override
      public void run() {
        task.run();
      }
    };
  }

  public static void execute(IServiceLocator site, String name) {
    try {
      site.getService(IHandlerService.class).executeCommand(id(name), null);
    } catch (CommandException e) {
      ILog.get().error("Cannot run the command " + name, e);
    }
  }
}
