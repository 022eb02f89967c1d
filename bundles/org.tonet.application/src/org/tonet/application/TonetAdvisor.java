package org.tonet.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.tonet.workbench.Perspective;
import org.tonet.workbench.Ui;
import org.tonet.workbench.files.Opener;
import org.tonet.workbench.run.Runs;
import org.tonet.workbench.welcome.WelcomeEditor;

/** What happens when the workbench starts and ends. */
final class TonetAdvisor extends WorkbenchAdvisor {
  private final List<Path> paths;
  private final Mailbox mailbox;

  TonetAdvisor(List<Path> paths, Mailbox mailbox) {
    this.paths = paths;
    this.mailbox = mailbox;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    PlatformImages.declare(configurer);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WindowAdvisor(window);
  }

  @Override
  public void postStartup() {
    open(paths);
    mailbox.open(request -> Ui.later(() -> open(request)));
  }

  @Override
  public boolean preShutdown() {
    return Runs.confirmQuit(window().getShell());
  }

  @Override
  public void postShutdown() {
    mailbox.close();
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  private void open(List<Path> requested) {
    IWorkbenchPage page = window().getActivePage();
    requested.forEach(path -> Opener.open(page, path));
    if (page.getEditorReferences().length == 0) {
      WelcomeEditor.open(page);
    }
    window().getShell().setMinimized(false);
    window().getShell().forceActive();
  }

  private IWorkbenchWindow window() {
    IWorkbench workbench = getWorkbenchConfigurer().getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return active != null ? active : workbench.getWorkbenchWindows()[0];
  }
}
