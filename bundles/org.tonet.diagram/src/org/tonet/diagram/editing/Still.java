package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.scene.Mark;

/**
 * All above the ground that does not follow the pointer. Equal stills look the same, so a picture
 * of one serves for many frames.
 *
 * @param carried the nodes that are left out, with their links, because they are being dragged
 */
public record Still(Scene scene, List<MapElement> selection, Set<String> carried) {
  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    marks.addAll(Highlights.selected(scene, selection.stream().filter(this::stays).toList()));
    marks.addAll(scene.links(ends -> !Edits.touches(ends, carried)));
    marks.addAll(scene.nodes(node -> !carried.contains(node)));
    scene.labels().entrySet().stream()
        .filter(label -> !carried.contains(label.getKey()))
        .forEach(label -> marks.add(label.getValue()));
    marks.addAll(scene.furniture());
    return marks;
  }

  /** Whether the other shows the same things, if perhaps from another point of view. */
  public boolean hasContentOf(Still other) {
    return scene.chart().equals(other.scene.chart())
        && selection.equals(other.selection)
        && carried.equals(other.carried);
  }

  private boolean stays(MapElement element) {
    return element instanceof LinkElement link
        ? !Edits.touches(link.ends(), carried)
        : !carried.contains(((NodeElement) element).name());
  }
}
