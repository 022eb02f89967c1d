package org.tonet.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.workbench.tests.Screen.act;
import static org.tonet.workbench.tests.Screen.await;
import static org.tonet.workbench.tests.Screen.command;
import static org.tonet.workbench.tests.Screen.page;
import static org.tonet.workbench.tests.Screen.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonet.workbench.Commands;
import org.tonet.workbench.Ui;
import org.tonet.workbench.editor.TonetEditor;

@NeedsDisplay
class StartTest extends WorkbenchCase {
  private final String home = System.getProperty("user.home");

  @BeforeEach
  void moveHome() {
    System.setProperty("user.home", folder.toString());
  }

  @AfterEach
  void restoreHome() {
    System.setProperty("user.home", home);
  }

  @Test
  void theWelcomePageOpensAnExampleAsACopyAndKeepsItsChanges() throws IOException {
    EditorDriver example = openExample("germany50.tonet");
    assertEquals(50, read(() -> example.editor().map().network().orElseThrow().getNodes().size()));
    example.type("failures 4", "failures 3");
    example.save();
    example.close();
    assertTrue(openExample("germany50.tonet").text().contains("failures 3"));
  }

  @Test
  void theWizardWritesAValidFile() throws IOException {
    write("taken.tonet", "");
    Ui.later(() -> Commands.execute(PlatformUI.getWorkbench(), "newFile"));
    Shell wizard = Screen.dialog("New Network");
    Screen.fill(wizard, "Folder", folder.toString());
    Screen.fill(wizard, "Name", "Taken");
    Screen.awaitWords("already has a taken.tonet");
    Screen.fill(wizard, "Name", "My ring");
    Screen.press(wizard, "Finish");

    EditorDriver editor = EditorDriver.open(folder.resolve("my-ring.tonet"));
    assertTrue(editor.text().startsWith("network \"My ring\" {"));
    assertEquals(List.of(), read(editor.editor()::snapshot).orElseThrow().findings());
  }

  @Test
  void editsAFileInAFolderThatHoldsTheWorkspace() throws IOException {
    Path file =
        Files.writeString(Platform.getLocation().toPath().resolveSibling("above.tonet"), RING);
    EditorDriver editor = EditorDriver.open(file);
    editor.type("Five", "Some");
    editor.save();
    editor.close();
    assertEquals(RING.replace("Five", "Some"), Files.readString(file));
    Files.delete(file);
  }

  private static EditorDriver openExample(String name) {
    command("welcome");
    act(
        () -> {
          Event enter = new Event();
          enter.character = SWT.CR;
          Screen.all(Screen.window(), ImageHyperlink.class)
              .filter(link -> link.getText().equals(name))
              .findFirst()
              .orElseThrow()
              .notifyListeners(SWT.KeyDown, enter);
        });
    await(name + " opens", () -> page().getActiveEditor() instanceof TonetEditor);
    EditorDriver driver = new EditorDriver(read(() -> (TonetEditor) page().getActiveEditor()));
    driver.awaitModel();
    return driver;
  }
}
