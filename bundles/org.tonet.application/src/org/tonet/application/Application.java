package org.tonet.application;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tonet.workbench.document.OpenFiles;

/** Opens the window, or hands the files to a window that already uses the workspace. */
public final class Application implements IApplication {
  private static final String OPEN = "--open";
  private static final String GTK_STYLES = "org.eclipse.swt.internal.gtk.cssFile";
  private static final Integer EXIT_UNUSABLE = 2;

  @Override
  public Object start(IApplicationContext context) throws InterruptedException {
    // Without this, the launcher adds its own words to every exit status but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    Location workspace = Platform.getInstanceLocation();
    Path folder = Path.of(workspace.getURL().getPath());
    try {
      Files.createDirectories(folder);
      Mailbox mailbox = new Mailbox(folder.resolve("requests"));
      return workspace.lock() ? open(mailbox) : handOver(mailbox);
    } catch (IOException e) {
      return fail(
          "cannot use " + folder + " for the workbench's settings (" + e + ").",
          "Point TONET_WORKSPACE at a folder that you may write to.");
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  private static Object open(Mailbox mailbox) throws IOException {
    OpenFiles.warmUp();
    URL styles = FrameworkUtil.getBundle(Application.class).getEntry("branding/gtk.css");
    System.setProperty(GTK_STYLES, FileLocator.toFileURL(styles).getPath());
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError e) {
      return fail(
          "cannot open a window (" + e.getMessage() + ").",
          "The workbench needs GTK 3 and a display that accepts connections.");
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new TonetAdvisor(pathsToOpen(), mailbox));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Object handOver(Mailbox mailbox) throws IOException, InterruptedException {
    if (mailbox.deliver(pathsToOpen())) {
      System.err.println("tonet: the workbench is already running, so its window is used.");
      return EXIT_OK;
    }
    return fail(
        "the workbench is already running, but does not answer.",
        "Close it, or point TONET_WORKSPACE at another folder to start a second one.");
  }

  private static List<Path> pathsToOpen() {
    String[] arguments = Platform.getApplicationArgs();
    List<Path> paths = new ArrayList<>();
    for (int i = 1; i < arguments.length; i++) {
      if (arguments[i - 1].equals(OPEN)) {
        paths.add(Path.of(arguments[i]).toAbsolutePath().normalize());
      }
    }
    return paths;
  }

  private static Object fail(String problem, String fix) {
    System.err.println("tonet: " + problem + " " + fix);
    return EXIT_UNUSABLE;
  }
}
