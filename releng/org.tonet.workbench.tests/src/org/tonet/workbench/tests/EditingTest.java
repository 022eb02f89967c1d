package org.tonet.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tonet.workbench.tests.Screen.act;
import static org.tonet.workbench.tests.Screen.await;
import static org.tonet.workbench.tests.Screen.awaitWords;
import static org.tonet.workbench.tests.Screen.command;
import static org.tonet.workbench.tests.Screen.dialog;
import static org.tonet.workbench.tests.Screen.fill;
import static org.tonet.workbench.tests.Screen.page;
import static org.tonet.workbench.tests.Screen.press;
import static org.tonet.workbench.tests.Screen.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.tonet.diagram.Tool;
import org.tonet.report.map.MapElement;
import org.tonet.workbench.editor.TonetEditor;

@NeedsDisplay
class EditingTest extends WorkbenchCase {
  private static final String STORM =
      "import \"ring.tonet\"\nstudy Storm: outage on Ring { fail Berlin }\n";

  @Test
  void marksAnErrorAsItIsTypedUntilItIsMended() throws IOException {
    EditorDriver editor = open(RING);
    editor.type("link Hamburg", "link Hamburk");
    await("the error is marked", () -> problems(editor).contains("Did you mean 'Hamburg'?"));
    editor.undo();
    await("the mark goes", () -> problems(editor).isEmpty());
  }

  @Test
  void theMapEditsNothingUnderASyntaxError() throws IOException {
    EditorDriver editor = open(RING);
    editor.type("link Hamburg --", "link Hamburg");
    editor.awaitModel();
    String broken = editor.text();
    editor.drag(Tool.ADD_LINK, "Trier", "Aachen", 0);
    assertEquals(broken, editor.text());
    // NOTICE    assertTrue(read(() -> editor.editor().map().diagram().notice().isPresent()));
  }

  @Test
  void theSelectionFollowsInBothDirections() throws IOException {
    EditorDriver editor = open(RING);
    editor.putCaretIn("Trier at");
    await(
        "the map selects Trier",
        () ->
            editor.editor().map().selection().equals(List.of(new MapElement.NodeElement("Trier"))));

    editor.click(Tool.SELECT, "Berlin");
    assertEquals(
        "node Berlin at 52.52 N 13.4 E",
        read(() -> editor.editor().viewer().getTextWidget().getSelectionText()));
  }

  @Test
  void onTheMapNoKeyReachesTheText() throws IOException {
    EditorDriver editor = open(RING);
    editor.click(Tool.SELECT, "Berlin");
    assertThrows(AssertionError.class, () -> command(IWorkbenchCommandConstants.EDIT_DELETE));
    assertEquals(RING, editor.text());

    editor.putCaretIn("Five");
    command(IWorkbenchCommandConstants.EDIT_DELETE);
    assertEquals(RING.replace("Five", "Fve"), editor.text());
  }

  @Test
  void thePropertiesViewEditsAndSaysWhyNot() throws IOException {
    EditorDriver editor = open(RING);
    editor.click(Tool.SELECT, "Trier");
    enter("Position", "somewhere");
    awaitWords("'somewhere' is not a position");
    enter("Position", "49.8 N 6.7 E");
    assertEquals(RING.replace("49.75 N 6.65 E", "49.8 N 6.7 E"), editor.text());
  }

  @Test
  void goesToADefinitionInAnotherFile() throws IOException {
    write("ring.tonet", RING);
    open(STORM).putCaretIn("Berlin");
    command("org.eclipse.ui.edit.text.open.hyperlink");
    await("its editor opens", () -> page().getActiveEditor().getTitle().equals("ring.tonet"));
    assertEquals(
        RING.indexOf("Berlin"), read(() -> ((TonetEditor) page().getActiveEditor()).caretOffset()));
  }

  @Test
  void renamesAcrossFiles() throws IOException {
    Path ring = write("ring.tonet", RING);
    EditorDriver storm = open(STORM);
    storm.putCaretIn("Berlin");
    command("rename");
    Shell rename = dialog("Rename");
    fill(rename, "New name", "Potsdam");
    press(rename, "OK");
    assertEquals(STORM.replace("Berlin", "Potsdam"), storm.text());
    assertEquals(RING.replace("Berlin", "Potsdam"), EditorDriver.open(ring).text());
  }

  @Test
  void followsAnUnsavedChangeToAnImport() throws IOException {
    EditorDriver ring = EditorDriver.open(write("ring.tonet", RING));
    EditorDriver storm = open(STORM);
    ring.type("network Ring", "network Loop");
    await("the importer has an error", () -> problems(storm).contains("'Ring'"));
  }

  @Test
  void completesTheOnlyNameThatFits() throws IOException {
    EditorDriver editor = open(RING.replace("1..2", "1 protect Hamb"));
    editor.putCaretIn("b }");
    command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    await(
        "Hamburg is proposed",
        () ->
            editor.editor().viewer().getDocument().get().contains("protect Hamburg")
                || Screen.shells()
                    .flatMap(shell -> Screen.all(shell, Table.class))
                    .anyMatch(
                        list ->
                            list.getItemCount() > 0
                                && list.getItem(0).getText().startsWith("Hamburg")));
  }

  @Test
  void indentsABlockAsItIsTyped() throws IOException {
    EditorDriver editor = open("");
    StyledText text = read(() -> editor.editor().viewer().getTextWidget());
    for (String typed : List.of("network N {", "\n", "node A", "\n", "}")) {
      act(() -> text.append(typed));
    }
    assertEquals("network N {\n  node A\n}", editor.text());
  }

  @Test
  void coloursFoldsAndFormats() throws IOException {
    EditorDriver editor = open(RING);
    ProjectionViewer viewer = (ProjectionViewer) read(editor.editor()::viewer);
    await(
        "the network can fold",
        () -> viewer.getProjectionAnnotationModel().getAnnotationIterator().hasNext());
    editor.type("node Trier", "// node Trier");
    assertEquals(colourAt(editor, "Five"), colourAt(editor, "49.75"));
    editor.type("// node Trier", "node     Trier");
    assertNotEquals(colourAt(editor, "Five"), colourAt(editor, "49.75"));
    command("format");
    editor.awaitText("node Trier");
  }

  private static Color colourAt(EditorDriver editor, String words) {
    int offset = editor.text().indexOf(words);
    return read(
        () -> editor.editor().viewer().getTextWidget().getStyleRangeAtOffset(offset).foreground);
  }

  private static void enter(String label, String value) {
    Text field = fill(read(Screen::window), label, value);
    act(() -> field.notifyListeners(SWT.DefaultSelection, new Event()));
  }

  private static String problems(EditorDriver editor) throws CoreException {
    IFile file = editor.editor().file().orElseThrow().resource();
    return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
        .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
        .collect(Collectors.joining("\n"));
  }
}
