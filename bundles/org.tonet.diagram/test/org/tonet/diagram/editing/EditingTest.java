package org.tonet.diagram.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tonet.diagram.Tool;
import org.tonet.diagram.editing.Gestures.Mode;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Viewport;

class EditingTest extends Desk {
  @Test
  void aDraggedNodeLandsUnderThePointerInOneEdit() {
    Viewport view = state.camera().view();
    Point target = at("Aachen").plus(60, 45);
    gestures.press(at("Aachen"), Mode.PLAIN);
    gestures.move(target);
    assertEquals(Set.of("Aachen"), gestures.still().carried());
    assertEquals(RHINE, host.text());

    gestures.release(target);
    assertEquals(1, host.edits.size());
    assertEquals(0, at("Aachen").distance(target), 1.5);
    assertEquals(view, state.camera().view());
    assertEquals(RHINE, host.text().replaceFirst("at [\\d.]+ N [\\d.]+ E", "at 50.78 N 6.08 E"));
  }

  @Test
  void selectedNodesMoveTogether() {
    Point essen = at("Essen");
    click(essen);
    extend(at("Mainz"));
    drag(at("Mainz"), at("Mainz").plus(-40, 0));
    assertEquals(0, at("Essen").distance(essen.plus(-40, 0)), 1.5);
    assertEquals(1, host.edits.size());
  }

  @Test
  void aShakyClickAndAnEscapedDragChangeNothing() {
    drag(at("Essen"), at("Essen").plus(2, 2));
    gestures.press(at("Essen"), Mode.PLAIN);
    gestures.move(NOWHERE);
    gestures.escape();
    gestures.release(NOWHERE);
    assertEquals(RHINE, host.text());
    assertEquals(List.of(new NodeElement("Essen")), state.selection());
  }

  @Test
  void aLinkIsDrawnByADragOrByTwoClicks() {
    state.setTool(Tool.ADD_LINK);
    drag(at("Aachen"), NOWHERE);
    assertEquals(RHINE, host.text());

    drag(at("Aachen"), at("Mainz"));
    String linked = host.text();
    assertTrue(linked.contains("link Aachen -- Mainz\n"));

    host.type(RHINE);
    click(at("Aachen"));
    click(at("Mainz"));
    assertEquals(linked, host.text());
  }

  @Test
  void aLinkToANodeWithoutPositionAsksForItsLength() {
    host.type(RHINE.replace("  link Aachen", "  node Depot\n  link Aachen"));
    state.fit();
    state.setTool(Tool.ADD_LINK);
    drag(at("Depot"), at("Mainz"));
    assertFalse(question.accept("far"));
    assertTrue(notice().startsWith("Write a length"));
    assertTrue(question.accept("800 m"));
    assertTrue(host.text().contains("link Depot -- Mainz length 0.8 km"));
  }

  @Test
  void newNodesGetFreeNames() {
    state.setTool(Tool.ADD_NODE);
    click(NOWHERE);
    click(NOWHERE.plus(0, 80));
    assertEquals(0, at("N1").distance(NOWHERE), 1.5);
    assertEquals(List.of(new NodeElement("N2")), host.selection);
  }

  @Test
  void aRefusedNameCanBeCorrected() {
    assertTrue(gestures.doubleClick(at("Essen")));
    assertFalse(question.accept("Mainz"));
    assertTrue(notice().contains("Mainz"));
    assertTrue(question.accept("Köln Süd"));
    assertEquals(RHINE.replace("Essen", "\"Köln Süd\""), host.text());
    assertEquals(List.of(new NodeElement("Köln Süd")), state.selection());
  }

  @Test
  void deletingTakesTheSelectedLinksAndNodes() {
    click(between("Aachen", "Essen"));
    extend(at("Mainz"));
    edits.deleteSelection();
    assertEquals(RHINE.replaceAll("  (link|node Mainz).*\n", ""), host.text());
  }

  @Test
  void anInheritedNodeCanBeSelectedButStaysWhereItIs() {
    host.type(RHINE + "network Later extends Rhine {}\n");
    Point before = at("Essen");
    drag(before, NOWHERE);
    assertEquals(List.of(new NodeElement("Essen")), host.selection);
    assertEquals(before, at("Essen"));
    assertEquals(NOWHERE, edits.refusal().orElseThrow().pixel());
    assertTrue(notice().contains("inherited"));
  }

  @Test
  void aSyntaxErrorStopsEveryEdit() {
    state.setSyntaxError("line 3: expected a name");
    assertTrue(notice().contains("line 3"));
    drag(at("Essen"), NOWHERE);
    gestures.doubleClick(at("Essen"));
    edits.deleteSelection();
    state.setTool(Tool.ADD_NODE);
    click(NOWHERE);
    state.setTool(Tool.ADD_LINK);
    drag(at("Aachen"), at("Mainz"));
    assertEquals(List.of(), host.edits);
    assertNull(question);
    notices.clickBanner();
    assertTrue(host.errorRevealed);
  }

  @Test
  void drawingStartsInAnEmptyFile() {
    host.type("");
    assertTrue(notice().startsWith("There is no network yet"));
    notices.clickBanner();
    Viewport view = state.camera().view();
    click(new Point(300, 300));
    click(new Point(500, 350));
    assertEquals(view, state.camera().view());
    assertTrue(
        host.text().matches("network Drawn \\{\n(  node N\\d at \\(\\d+ km, \\d+ km\\)\n){2}}\n"),
        host.text());
  }

  @Test
  void draggingInANetworkWithoutPositionsMovesOnlyThatNode() {
    host.type("network S { node A node B node C link A -- B length 9 km link B -- C length 9 km }");
    Point b = at("B");
    Point target = at("A").plus(30, 70);
    drag(at("A"), target);
    assertEquals(b, at("B"));
    assertEquals(0, at("A").distance(target), 1.5);
  }

  @Test
  void aNodeThatVanishesInMidGestureDoesNoHarm() {
    state.setTool(Tool.ADD_LINK);
    click(at("Aachen"));
    host.type(RHINE.replace("Aachen", "Bonn"));
    assertEquals(List.of(), gestures.feedback());
    click(at("Mainz"));
    assertEquals(List.of(), host.edits);
  }
}
