package org.tonet.application;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PerspectiveAdapter;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.tonet.workbench.Ui;

/** The window's size, bars and title. Its menus are declared in plugin.xml. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "Tonet";
  private static final List<String> PROGRAMMING_TOOLS =
      List.of(
          "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
          "org.eclipse.ui.edit.text.actionSet.navigation");
  private static final Point PREFERRED_SIZE = new Point(1600, 1000);

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer window = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    window.setInitialSize(
        new Point(
            Math.min(PREFERRED_SIZE.x, screen.width), Math.min(PREFERRED_SIZE.y, screen.height)));
    window.setShowProgressIndicator(true);
    window.setTitle(PRODUCT);
  }

  @Override
  public void postWindowOpen() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    window.getPartService().addPartListener(new TitleUpdater());
    PROGRAMMING_TOOLS.forEach(window.getActivePage()::hideActionSet);
    window.addPerspectiveListener(
        new PerspectiveAdapter() {
          @Override
          public void perspectiveChanged(
              IWorkbenchPage page, IPerspectiveDescriptor perspective, String change) {
            if (change.equals(IWorkbenchPage.CHANGE_RESET_COMPLETE)) {
              PROGRAMMING_TOOLS.forEach(page::hideActionSet);
            }
          }
        });
    updateTitle();
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new ActionBarAdvisor(configurer) {
      @Override
      protected void fillMenuBar(IMenuManager menuBar) {
        menuBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        menuBar.add(new GroupMarker("last"));
      }

      @Override
      protected void fillCoolBar(ICoolBarManager coolBar) {
        coolBar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
      }
    };
  }

  private void updateTitle() {
    IWorkbenchWindow window = getWindowConfigurer().getWindow();
    IWorkbenchPage page = window.getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    getWindowConfigurer()
        .setTitle(editor == null ? PRODUCT : editor.getEditorInput().getName() + " – " + PRODUCT);
  }

  private final class TitleUpdater implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference part) {
      updateTitle();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
      updateTitle();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
      updateTitle();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
      Ui.later(getWindowConfigurer().getWindow().getShell(), WindowAdvisor.this::updateTitle);
    }
  }
}
