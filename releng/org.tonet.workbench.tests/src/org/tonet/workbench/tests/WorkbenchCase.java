package org.tonet.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tonet.workbench.tests.Screen.act;
import static org.tonet.workbench.tests.Screen.await;
import static org.tonet.workbench.tests.Screen.page;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.workbench.run.Runs;

/** A test in the real window, with a folder of its own. An error or warning in the log fails it. */
abstract class WorkbenchCase {
  static final String RING =
      """
      // Five towns.   This comment and its spacing must survive.
      network Ring {
        node Aachen at 50.76 N 6.04 E
        node Berlin at 52.52 N 13.4 E   // the capital
        node Hamburg at 53.55 N 9.99 E
        node München at 48.14 N 11.58 E
        node Trier at 49.75 N 6.65 E

        link Aachen -- Hamburg
        link Hamburg -- Berlin
        link Berlin -- München
        link München -- Trier length 480 km
      }

      study Weakest: critical on Ring { failures 1..2 }
      """;

  /** It ends only when it is stopped. */
  static final String ENDLESS =
      """
      import "germany50.tonet"
      // note
      study Fresh: design on Germany50 { failures 6  budget 130%  time 1 h }
      """;

  @TempDir Path folder;

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, bundle) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          errors.add(status);
        }
      };

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  EditorDriver open(String text) throws IOException {
    return EditorDriver.open(write("plan.tonet", text));
  }

  EditorDriver startEndlessRun() throws IOException {
    Files.copy(
        Path.of(System.getProperty("tonet.root"), "examples/networks/germany50.tonet"),
        folder.resolve("germany50.tonet"));
    EditorDriver editor = open(ENDLESS);
    Screen.command("runStudy");
    Screen.awaitWords("best so far");
    return editor;
  }

  @BeforeEach
  void watchLog() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void tidyUp() {
    act(Runs::stopAll);
    await("all runs end", () -> !Runs.anyRunning());
    act(
        () ->
            Screen.shells()
                .filter(shell -> shell.getParent() != null && shell.isVisible())
                .forEach(Shell::close));
    act(() -> page().closeAllEditors(false));
    Platform.removeLogListener(log);
    assertEquals(List.of(), errors);
  }
}
