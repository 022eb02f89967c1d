package org.tonet.diagram.editing;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.DiagramHost;
import org.tonet.diagram.Tool;
import org.tonet.model.Network;
import org.tonet.model.query.Networks;
import org.tonet.report.map.Line;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.draw.Chart;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.geometry.Plane;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.scene.Ruler;

/** What the diagram shows: the network, its overlay, the selection and the tool. */
public final class MapState {
  /** Of nodes and links together. Past it, every change of the text would stall the editor. */
  public static final int MOST_ELEMENTS = 50_000;

  private static final Projection WORLD = Projection.around(List.of());

  private final DiagramHost host;
  private final Ruler ruler;
  private final Camera camera;
  private final Set<String> failed = new LinkedHashSet<>();
  private @Nullable Network network;
  private @Nullable String syntaxError;
  private Overlay result = Overlay.NONE;
  private String whatIfCaption = "";
  private Set<MapElement> selection = Set.of();
  private Tool tool = Tool.SELECT;

  public MapState(DiagramHost host, Ruler ruler) {
    this.host = host;
    this.ruler = ruler;
    camera = new Camera(new Chart(NetworkMap.empty("", WORLD), Overlay.NONE, ruler));
  }

  public Camera camera() {
    return camera;
  }

  public Scene scene() {
    return camera.scene();
  }

  public NetworkMap map() {
    return scene().chart().map();
  }

  /** Keeps the view, unless the network is another or can no longer be shown in it. */
  public void setNetwork(@Nullable Network shown) {
    network = shown;
    NetworkMap former = map();
    NetworkMap next = layOut(former);
    if (fitsView(former, next)) {
      camera.hold(chart(next));
    } else {
      camera.fit(chart(next));
    }
    if (failed.removeIf(node -> next.site(node).isEmpty())) {
      failuresChanged();
    }
  }

  public boolean hasNetwork() {
    return network != null;
  }

  public boolean isTooLarge() {
    return network != null
        && Networks.lineage(network).stream().mapToInt(part -> part.eContents().size()).sum()
            > MOST_ELEMENTS;
  }

  /** Shows the whole network, in the projection and layout that it would have if just opened. */
  public void fit() {
    camera.fit(chart(network == null || map().sites().isEmpty() ? map() : NetworkMap.of(network)));
  }

  /** Switches an empty map between the globe and the plane. */
  void switchGround() {
    Projection other = map().projection().isGeographic() ? new Plane() : WORLD;
    camera.fit(chart(NetworkMap.empty(map().name(), other)));
  }

  /** Shows nodes at their new place until the host brings the changed network. */
  void anticipate(Set<String> nodes, Point offset) {
    camera.hold(chart(map().moved(nodes, offset)));
  }

  public Optional<String> syntaxError() {
    return Optional.ofNullable(syntaxError);
  }

  public void setSyntaxError(@Nullable String message) {
    syntaxError = message;
  }

  public void setOverlay(Overlay overlay) {
    if (!overlay.equals(result)) {
      result = overlay;
      camera.hold(chart(map()));
      if (tool != Tool.WHAT_IF) {
        camera.clearLegend();
      }
    }
  }

  public Tool tool() {
    return tool;
  }

  public void setTool(Tool chosen) {
    if (chosen != tool) {
      tool = chosen;
      camera.hold(chart(map()));
      host.toolChanged(chosen);
      if (chosen == Tool.WHAT_IF) {
        host.failuresChanged(failedNodes());
      }
    }
  }

  public Set<String> failedNodes() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(failed));
  }

  public void setWhatIfCaption(String caption) {
    whatIfCaption = caption;
    camera.hold(chart(map()));
  }

  void toggleFailure(String node) {
    if (!failed.remove(node)) {
      failed.add(node);
    }
    failuresChanged();
  }

  void restoreAll() {
    failed.clear();
    failuresChanged();
  }

  /** The selected elements that the map has. Others may be on their way from the host. */
  public List<MapElement> selection() {
    if (selection.isEmpty()) {
      return List.of();
    }
    Set<MapElement> present = new HashSet<>(elements());
    return selection.stream().filter(present::contains).toList();
  }

  /** Selects for the host, and brings the first element into view if none is. */
  public void reveal(Collection<MapElement> elements) {
    selection = new LinkedHashSet<>(elements);
    Picker picker = new Picker(scene());
    List<MapElement> shown = selection();
    if (!shown.isEmpty() && shown.stream().noneMatch(picker::isInView)) {
      camera.pan(camera.view().screen().centre().minus(picker.middle(shown.get(0))));
    }
  }

  /** Selects for the user, and tells the host. */
  void select(Collection<? extends MapElement> elements) {
    Set<MapElement> chosen = new LinkedHashSet<>(elements);
    if (!chosen.equals(selection)) {
      selection = chosen;
      host.selectionChanged(List.copyOf(chosen));
    }
  }

  List<MapElement> elements() {
    return Stream.<MapElement>concat(
            map().sites().stream().map(site -> new NodeElement(site.name())),
            map().lines().stream().map(Line::element))
        .toList();
  }

  public List<String> selectedNodes() {
    return selection().stream()
        .filter(NodeElement.class::isInstance)
        .map(element -> ((NodeElement) element).name())
        .toList();
  }

  private NetworkMap layOut(NetworkMap former) {
    if (network == null || isTooLarge()) {
      return NetworkMap.empty("", former.sites().isEmpty() ? former.projection() : WORLD);
    }
    NetworkMap next = former.updated(network);
    return arrivesWhole(former, next) ? NetworkMap.of(network) : next;
  }

  /** Whether an empty map has got nodes from the text, rather than from a click. */
  private boolean arrivesWhole(NetworkMap former, NetworkMap next) {
    return former.name().equals(next.name())
        && former.sites().isEmpty()
        && next.sites().size() > (tool == Tool.ADD_NODE ? 1 : 0);
  }

  private boolean fitsView(NetworkMap former, NetworkMap next) {
    if (next.sites().isEmpty()) {
      return former.projection().equals(next.projection());
    }
    if (former.name().equals(next.name())) {
      return former.projection().equals(next.projection()) && !arrivesWhole(former, next);
    }
    return former.projection().getClass().equals(next.projection().getClass())
        && former.extent().equals(next.extent());
  }

  private void failuresChanged() {
    camera.hold(chart(map()));
    if (tool == Tool.WHAT_IF) {
      host.failuresChanged(failedNodes());
    }
  }

  private Chart chart(NetworkMap map) {
    return new Chart(
        map, tool == Tool.WHAT_IF ? Overlay.outage(whatIfCaption, failed) : result, ruler);
  }
}
