package org.tonet.workbench.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.workbench.tests.Screen.act;
import static org.tonet.workbench.tests.Screen.await;
import static org.tonet.workbench.tests.Screen.awaitWords;
import static org.tonet.workbench.tests.Screen.command;
import static org.tonet.workbench.tests.Screen.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonet.diagram.Tool;
import org.tonet.language.edit.Coordinates;
import org.tonet.language.edit.Edit;
import org.tonet.workbench.Ui;
import org.tonet.workbench.files.Opener;

@NeedsDisplay
class RoundTripTest extends WorkbenchCase {
  private static final List<String> TOWNS =
      List.of("Aachen", "Berlin", "Hamburg", "München", "Trier");

  @Test
  void opensDrawsRunsUndoesSavesAndReopens() throws IOException {
    Path file = write("ring.tonet", RING);
    EditorDriver editor = EditorDriver.open(file);
    assertEquals("ring.tonet – Tonet", read(() -> Screen.window().getText()));

    editor.drag(Tool.ADD_LINK, "Trier", "Aachen", 0);
    String drawn = RING.replace("480 km\n", "480 km\n  link Trier -- Aachen\n");
    assertEquals(drawn, editor.text());

    command("runAll");
    editor.awaitText("result Weakest for failures 2");
    String answered = editor.text();
    awaitWords("|1|6 of 10|");
    await(
        "the map shows the last run",
        () -> editor.editor().map().diagram().toSvg().contains("1 of 10 pairs"));

    editor.undo();
    assertEquals(drawn, editor.text());
    editor.undo();
    assertEquals(RING, editor.text());
    command(IWorkbenchCommandConstants.EDIT_REDO);
    command(IWorkbenchCommandConstants.EDIT_REDO);
    editor.save();
    editor.close();
    assertEquals(answered, Files.readString(file));

    assertEquals(answered, EditorDriver.open(file).text());
    awaitWords("|2|1 of 10|");
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void asksBeforeItOverwritesAnotherProgramsChange() throws IOException {
    EditorDriver editor = open(RING);
    editor.type("Five", "My");
    Path file = write("plan.tonet", RING.replace("Five", "Their"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    act(
        () ->
            editor
                .editor()
                .file()
                .orElseThrow()
                .resource()
                .refreshLocal(IResource.DEPTH_ZERO, null));

    Ui.later(() -> editor.editor().doSave(new NullProgressMonitor()));
    Screen.press(Screen.dialog("Update conflict"), "Yes");
    await("it is saved", () -> !editor.editor().isDirty());
    assertEquals(RING.replace("Five", "My"), Files.readString(file));
  }

  @Test
  void fiftyEditsUndoneLeaveEveryByte() throws IOException {
    Path file = write("ring.tonet", "\uFEFF" + RING.replace("\n", "\r\n"));
    byte[] original = Files.readAllBytes(file);
    EditorDriver editor = EditorDriver.open(file);
    Deque<String> history = new ArrayDeque<>();
    for (int i = 0; i < 50; i++) {
      history.push(editor.text());
      String town = TOWNS.get(i / 5 % TOWNS.size());
      if (i % 5 == 0) {
        editor.drag(Tool.SELECT, town, town, 12);
      } else {
        apply(editor, growth(i, town));
      }
      assertNotEquals(history.peek(), editor.text(), "edit " + i);
    }
    editor.save();
    while (!history.isEmpty()) {
      editor.undo();
      assertEquals(history.pop(), editor.text());
    }
    editor.save();
    assertArrayEquals(original, Files.readAllBytes(file));
  }

  @Test
  void fiftyEditsEachReversedByAnotherLeaveEveryByte() throws IOException {
    Path file = write("ring.tonet", RING);
    EditorDriver editor = EditorDriver.open(file);
    for (int i = 0; i < 50; i++) {
      List<Edit> pair = reversible(i, TOWNS.get(i % TOWNS.size()));
      apply(editor, pair.get(0));
      assertNotEquals(RING, editor.text(), "edit " + i);
      apply(editor, pair.get(1));
    }
    assertTrue(read(editor.editor()::isDirty));
    editor.save();
    assertArrayEquals(RING.getBytes(UTF_8), Files.readAllBytes(file));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,CRLF",
    "UTF-16LE,true,CRLF",
    "UTF-16BE,true,LF",
    "UTF-16LE,false,LF",
    "windows-1252,false,CRLF",
    "UTF-8,false,CR"
  })
  void keepsTheEncodingAndLineEnds(String encoding, boolean marked, String lineEnd)
      throws IOException {
    String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
    String mark = marked ? "\uFEFF" : "";
    Path file = folder.resolve("ring.tonet");
    Files.write(file, (mark + RING.replace("\n", end)).getBytes(encoding));
    EditorDriver editor = EditorDriver.open(file);

    editor.drag(Tool.ADD_LINK, "Trier", "Aachen", 0);
    editor.save();

    String drawn = RING.replace("480 km\n", "480 km\n  link Trier -- Aachen\n");
    assertArrayEquals(
        (mark + drawn.replace("\n", end)).getBytes(encoding), Files.readAllBytes(file));
  }

  @Test
  void refusesAFileThatItWouldGarble() throws IOException {
    Path file = write("ring.tonet", RING + "// Köln, Zürich \n");
    Files.write(file, new byte[] {(byte) 0xE4}, StandardOpenOption.APPEND);
    act(() -> Opener.open(Screen.page(), file));
    awaitWords("The file is in UTF-8, but a character in line 17 is not.");
  }

  private static Edit growth(int step, String town) {
    String site = "Site" + step / 5;
    return switch (step % 5) {
      case 1 ->
          new Edit.AddNode(
              "Ring", site, Optional.of(new Coordinates.Geographic(49 + step / 20.0, 9)));
      case 2 -> new Edit.AddLink("Ring", site, town, Optional.empty());
      case 3 -> new Edit.SetLength("Ring", site, town, Optional.of(BigDecimal.valueOf(900 + step)));
      default ->
          step % 2 == 0
              ? new Edit.RenameNode("Ring", site, "Depot " + step)
              : new Edit.Delete("Ring", List.of(site), List.of());
    };
  }

  private static List<Edit> reversible(int step, String town) {
    Optional<BigDecimal> km = Optional.of(BigDecimal.valueOf(900 + step));
    return switch (step % 4) {
      case 0 ->
          List.of(
              new Edit.AddNode("Ring", "Site", Optional.empty()),
              new Edit.Delete("Ring", List.of("Site"), List.of()));
      case 1 ->
          List.of(
              new Edit.AddLink("Ring", "Trier", "Berlin", km),
              new Edit.Delete("Ring", List.of(), List.of(new Edit.Ends("Berlin", "Trier"))));
      case 2 ->
          List.of(
              new Edit.RenameNode("Ring", town, "Elsewhere"),
              new Edit.RenameNode("Ring", "Elsewhere", town));
      default ->
          List.of(
              new Edit.SetLength("Ring", "Aachen", "Hamburg", km),
              new Edit.SetLength("Ring", "Aachen", "Hamburg", Optional.empty()));
    };
  }

  private static void apply(EditorDriver editor, Edit edit) {
    act(() -> editor.editor().map().apply(edit));
    editor.awaitModel();
  }
}
