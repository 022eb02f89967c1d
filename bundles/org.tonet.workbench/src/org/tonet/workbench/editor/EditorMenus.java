package org.tonet.workbench.editor;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.tonet.workbench.Commands;

/** The editor's context menus. */
final class EditorMenus {
  private EditorMenus() {}

  static void fillForText(IMenuManager menu, IServiceLocator site) {
    menu.add(Commands.item(site, "runStudy", "Run Study"));
    menu.add(Commands.item(site, "runAll", "Run All Studies"));
    MenuManager studies = new MenuManager("New Study");
    addStudies(studies, site);
    menu.add(studies);
    menu.add(new Separator());
    menu.add(Commands.item(site, "org.eclipse.ui.edit.text.open.hyperlink", "Go to Definition"));
    menu.add(Commands.item(site, ITextEditorActionDefinitionIds.QUICK_ASSIST, "Quick Fix"));
    menu.add(Commands.item(site, "rename", "Rename…"));
    menu.add(Commands.item(site, "format", "Format"));
    menu.add(new Separator());
    menu.add(Commands.item(site, IWorkbenchCommandConstants.EDIT_UNDO, "Undo"));
    menu.add(Commands.item(site, IWorkbenchCommandConstants.EDIT_CUT, "Cut"));
    menu.add(Commands.item(site, IWorkbenchCommandConstants.EDIT_COPY, "Copy"));
    menu.add(Commands.item(site, IWorkbenchCommandConstants.EDIT_PASTE, "Paste"));
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  static void fillForRuler(IMenuManager menu, IServiceLocator site) {
    menu.add(Commands.item(site, IFoldingCommandIds.FOLDING_EXPAND_ALL, "Expand All"));
    menu.add(Commands.item(site, IFoldingCommandIds.FOLDING_COLLAPSE_ALL, "Collapse All"));
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  static void fillForMap(IMenuManager menu, IServiceLocator site) {
    menu.add(new Separator());
    addStudies(menu, site);
    menu.add(Commands.item(site, "whatIf", "What If"));
    menu.add(new Separator());
    menu.add(Commands.item(site, "runAll", "Run All Studies"));
    menu.add(Commands.item(site, "exportMap", "Export Map…"));
  }

  private static void addStudies(IMenuManager menu, IServiceLocator site) {
    menu.add(Commands.item(site, "findCritical", "Find Critical Nodes…"));
    menu.add(Commands.item(site, "upgrade", "Plan an Upgrade…"));
    menu.add(Commands.item(site, "design", "Design a Topology…"));
    menu.add(Commands.item(site, "frontier", "Trade Fibre for Resilience…"));
  }
}
