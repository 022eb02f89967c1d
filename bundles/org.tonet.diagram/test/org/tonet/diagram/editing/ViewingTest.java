package org.tonet.diagram.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tonet.diagram.Tool;
import org.tonet.diagram.editing.Gestures.Mode;
import org.tonet.report.map.Ends;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.LinkKind;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.scene.Mark;

class ViewingTest extends Desk {
  private static final MapElement AACHEN = new NodeElement("Aachen");
  private static final MapElement ESSEN = new NodeElement("Essen");
  private static final MapElement LINK =
      new LinkElement(LinkKind.LINK, new Ends("Essen", "Aachen"));

  @Test
  void clicksSelectAddAndTakeAway() {
    click(at("Aachen"));
    extend(between("Aachen", "Essen"));
    extend(at("Essen"));
    extend(at("Aachen"));
    assertEquals(List.of(LINK, ESSEN), host.selection);
    click(NOWHERE);
    assertEquals(List.of(), host.selection);
    gestures.selectAll();
    assertEquals(5, host.selection.size());
  }

  @Test
  void aMarqueeSelectsNodesAndTheLinksBetweenThem() {
    drag(at("Essen").plus(30, -30), at("Aachen").plus(-30, 30));
    assertEquals(List.of(AACHEN, ESSEN, LINK), host.selection);
  }

  @Test
  void panningKeepsTheGripUnderThePointer() {
    Point start = at("Essen");
    drag(start, start.plus(120, 50), Mode.PAN);
    assertEquals(0, at("Essen").distance(start.plus(120, 50)), 1e-6);
    assertEquals(RHINE, host.text());
  }

  @Test
  void zoomingHasLimits() {
    for (double factor : new double[] {1e30, 1e-30}) {
      state.camera().zoom(factor, NOWHERE);
      double scale = state.camera().view().scale();
      state.camera().zoom(factor, NOWHERE);
      assertEquals(scale, state.camera().view().scale());
    }
  }

  @Test
  void theViewStaysPutUnlessTheNetworkIsAnother() {
    state.camera().zoom(3, NOWHERE);
    Viewport view = state.camera().view();
    host.type(RHINE.replace("50 N 8.27 E", "40 N 74 W"));
    host.type(RHINE);
    host.type(RHINE.replace("Rhine", "Rhin"));
    assertEquals(view, state.camera().view());

    host.type("network Far { node Apia at 13.8 S 171.8 W }");
    assertNotEquals(view, state.camera().view());
    assertTrue(state.camera().view().screen().contains(at("Apia")));
  }

  @Test
  void theHostsSelectionComesIntoViewWithoutAnEcho() {
    state.camera().zoom(50, at("Mainz"));
    state.reveal(List.of(AACHEN, new NodeElement("Unknown")));
    assertEquals(List.of(AACHEN), state.selection());
    assertTrue(state.camera().view().screen().contains(at("Aachen")));
    assertEquals(List.of(), host.selection);
  }

  @Test
  void whatIfTogglesFailuresAndEscapeUnwinds() {
    state.setTool(Tool.WHAT_IF);
    click(at("Essen"));
    click(at("Mainz"));
    click(at("Aachen"));
    click(at("Mainz"));
    assertEquals(Set.of("Aachen", "Essen"), host.failed);
    host.type(RHINE.replace("Aachen", "Bonn"));
    assertEquals(Set.of("Essen"), host.failed);

    gestures.escape();
    assertEquals(Set.of(), host.failed);
    gestures.escape();
    assertEquals(Tool.SELECT, state.tool());
  }

  @Test
  void tooltipsGiveDegreeAndLength() {
    host.type(RHINE.replace("-- Mainz", "-- Mainz length 1234.5 km"));
    assertEquals(List.of("Essen", "Degree 2", "51.46 N  7.01 E"), tooltip(at("Essen")));
    assertEquals(List.of("Essen – Mainz", "Link, 1,234.5 km"), tooltip(between("Essen", "Mainz")));
  }

  private List<String> tooltip(Point pixel) {
    notices.hover(Optional.of(pixel));
    notices.rest(pixel);
    return notices.marks().stream()
        .filter(Mark.Text.class::isInstance)
        .map(mark -> ((Mark.Text) mark).text())
        .toList();
  }
}
