package org.tonet.diagram;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** The map's own commands, followed by the host's. */
record ContextMenu(MapDiagram diagram, DiagramHost host) {
  void attach(Control canvas) {
    MenuManager manager = new MenuManager();
    manager.setRemoveAllWhenShown(true);
    manager.addMenuListener(this::fill);
    canvas.setMenu(manager.createContextMenu(canvas));
    canvas.addListener(SWT.Dispose, event -> manager.dispose());
  }

  private void fill(IMenuManager menu) {
    add(menu, MapCommand.RENAME);
    add(menu, MapCommand.DELETE);
    menu.add(new Separator());
    add(menu, MapCommand.SELECT_ALL);
    add(menu, MapCommand.FIT);
    menu.add(new Separator());
    host.fillContextMenu(menu);
  }

  private void add(IMenuManager menu, MapCommand command) {
    Action action =
        new Action(command.label() + "\t" + command.key()) {
          @Override
          public void run() {
            diagram.run(command);
          }
        };
    action.setEnabled(diagram.canRun(command));
    menu.add(action);
  }
}
