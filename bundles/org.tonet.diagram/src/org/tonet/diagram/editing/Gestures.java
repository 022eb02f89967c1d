package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.Tool;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;

/** Turns presses, moves and releases of the mouse into selections, drags and edits. */
public final class Gestures {
  /** A hand shakes this many pixels in a click. */
  private static final double SLACK = 4;

  private final MapState state;
  private final Edits edits;
  private @Nullable Press press;
  private @Nullable Drag drag;
  private @Nullable LinkDraft draft;
  private Point pointer = Point.ORIGIN;

  /** What the keys and the button ask of a press. */
  public enum Mode {
    PLAIN,
    /** Adds to the selection, or takes from it. */
    EXTEND,
    PAN
  }

  private record Press(Point pixel, Point grip, Mode mode, Optional<MapElement> element) {
    Optional<String> node() {
      return element.filter(NodeElement.class::isInstance).map(node -> ((NodeElement) node).name());
    }
  }

  public Gestures(MapState state, Edits edits) {
    this.state = state;
    this.edits = edits;
  }

  public void press(Point pixel, Mode mode) {
    edits.dismissRefusal();
    pointer = pixel;
    drag = null;
    press = new Press(pixel, state.camera().view().toMap(pixel), mode, picker().at(pixel));
  }

  public void move(Point pixel) {
    pointer = pixel;
    if (press != null && drag == null && pixel.distance(press.pixel()) > SLACK) {
      drag = startDrag(press);
    }
    if (drag != null) {
      drag.moveTo(pixel);
    }
  }

  public void release(Point pixel) {
    move(pixel);
    Press pressed = press;
    Drag dragged = drag;
    press = null;
    drag = null;
    if (dragged != null) {
      dragged.drop(pixel);
    } else if (pressed != null && pressed.mode() != Mode.PAN) {
      click(pressed);
    }
  }

  /** Comes in place of the second press of a double click. Returns whether it did anything. */
  public boolean doubleClick(Point pixel) {
    Optional<String> node = picker().nodeAt(pixel);
    if (node.isEmpty() || state.tool() == Tool.ADD_LINK || state.tool() == Tool.WHAT_IF) {
      return false;
    }
    abort();
    state.select(List.of(new NodeElement(node.get())));
    edits.renameSelection();
    return true;
  }

  /** Selects what a context menu at the pixel is about. */
  public void aimMenu(Point pixel) {
    abort();
    Optional<MapElement> element = picker().at(pixel);
    if (element.filter(state.selection()::contains).isEmpty()) {
      state.select(element.stream().toList());
    }
  }

  public void selectAll() {
    state.select(state.elements());
  }

  /** Takes back one thing: a gesture, a refusal, the failures, the tool or the selection. */
  public void escape() {
    if (isBusy() || edits.refusal().isPresent()) {
      abort();
      edits.dismissRefusal();
    } else if (state.tool() == Tool.WHAT_IF && !state.failedNodes().isEmpty()) {
      state.restoreAll();
    } else if (state.tool() != Tool.SELECT) {
      state.setTool(Tool.SELECT);
    } else {
      state.select(List.of());
    }
  }

  /** Ends any gesture without an edit. */
  public void abort() {
    press = null;
    drag = null;
    draft = null;
  }

  public boolean isBusy() {
    return press != null || draft != null;
  }

  public boolean isPanning() {
    return drag instanceof PanDrag;
  }

  public Still still() {
    return new Still(state.scene(), state.selection(), drag == null ? Set.of() : drag.carried());
  }

  /** What follows the pointer. */
  public List<Mark> feedback() {
    List<Mark> marks = new ArrayList<>(drag == null ? List.of() : drag.feedback());
    if (draft != null) {
      marks.addAll(draft.feedback(pointer));
    }
    return marks;
  }

  private @Nullable Drag startDrag(Press pressed) {
    Tool tool = pressed.mode() == Mode.PAN ? Tool.PAN : state.tool();
    Optional<String> node = pressed.node();
    if (node.isEmpty() || tool == Tool.PAN || tool == Tool.WHAT_IF) {
      return tool == Tool.SELECT && !state.map().sites().isEmpty()
          ? new MarqueeDrag(state, pressed.grip(), pressed.mode() == Mode.EXTEND)
          : new PanDrag(state.camera(), pressed.grip());
    }
    if (!edits.allow(pressed.pixel())) {
      abort();
      return null;
    }
    return tool == Tool.ADD_LINK ? startLink(node.get()) : startMove(node.get(), pressed);
  }

  private Drag startMove(String node, Press pressed) {
    if (!state.selectedNodes().contains(node)) {
      select(Optional.of(new NodeElement(node)), pressed.mode());
    }
    return new MoveDrag(state, edits, pressed.grip());
  }

  private Drag startLink(String node) {
    if (draft == null) {
      draft = new LinkDraft(state, node);
    }
    return new Drag() {
      @Override
      public void moveTo(Point pixel) {}

      @Override
      public void drop(Point pixel) {
        finishLink(pixel);
      }
    };
  }

  private void finishLink(Point pixel) {
    LinkDraft drawn = draft;
    draft = null;
    if (drawn != null) {
      drawn.target(pixel).ifPresent(to -> edits.addLink(drawn.from(), to));
    }
  }

  private void click(Press pressed) {
    if (state.map().sites().isEmpty() && state.tool() != Tool.PAN) {
      edits.addNode(pressed.pixel());
      return;
    }
    switch (state.tool()) {
      case SELECT, PAN -> select(pressed.element(), pressed.mode());
      case ADD_NODE -> clickToAddNode(pressed);
      case ADD_LINK -> clickToLink(pressed);
      case WHAT_IF -> pressed.node().ifPresent(state::toggleFailure);
    }
  }

  private void clickToAddNode(Press pressed) {
    if (pressed.node().isPresent()) {
      select(pressed.element(), pressed.mode());
    } else if (!state.scene().isCovered(pressed.pixel())) {
      edits.addNode(pressed.pixel());
    }
  }

  private void clickToLink(Press pressed) {
    if (draft != null) {
      finishLink(pressed.pixel());
    } else if (pressed.node().isEmpty()) {
      select(pressed.element(), pressed.mode());
    } else if (edits.allow(pressed.pixel())) {
      draft = new LinkDraft(state, pressed.node().get());
    }
  }

  private void select(Optional<MapElement> element, Mode mode) {
    List<MapElement> chosen = new ArrayList<>(mode == Mode.EXTEND ? state.selection() : List.of());
    if (element.isPresent() && !chosen.remove(element.get())) {
      chosen.add(element.get());
    }
    state.select(chosen);
  }

  private Picker picker() {
    return new Picker(state.scene());
  }
}
