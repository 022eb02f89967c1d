package org.tonet.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.tonet.model.Network;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.Overlay;

/** The map editor: palette, canvas and banner. It keeps no document; its host does. */
public final class MapDiagram extends Composite {
  private final DiagramHost host;
  private Tool tool = Tool.SELECT;
  private List<MapElement> selection = List.of();

  public MapDiagram(Composite parent, DiagramHost host) {
    super(parent, SWT.NONE);
    this.host = host;
  }

  /** Shows a network, or none. The view stays put while it is a version of the same network. */
  public void setNetwork(@Nullable Network network) {
    redraw();
  }

  /** Shows a banner and makes no edits, until the message is null again. */
  public void setSyntaxError(@Nullable String message) {
    redraw();
  }

  /** Shows a result, or {@link Overlay#NONE}. The what-if tool fails its own nodes instead. */
  public void setOverlay(Overlay overlay) {
    redraw();
  }

  /** Heads the legend while the what-if tool is chosen, as in "867 of 1,225 pairs survive". */
  public void setWhatIfCaption(String caption) {
    redraw();
  }

  /** The nodes that the what-if tool has failed. */
  public Set<String> failedNodes() {
    return Set.of();
  }

  public List<MapElement> selection() {
    return selection;
  }

  /** Selects without telling the host, and pans if none of the elements is in view. */
  public void setSelection(Collection<MapElement> elements) {
    selection = List.copyOf(elements);
  }

  public Tool tool() {
    return tool;
  }

  public void setTool(Tool chosen) {
    tool = chosen;
    host.toolChanged(chosen);
  }

  /** Does a command, as its key does. The host calls this for keys that it binds itself. */
  public void run(MapCommand command) {
    redraw();
  }

  public boolean canRun(MapCommand command) {
    return false;
  }

  /** The middle of a node or link in display coordinates, for tests that drive the mouse. */
  public Optional<Point> locate(MapElement element) {
    return Optional.empty();
  }

  /** The control that takes the mouse and the keys. */
  public Control canvas() {
    return this;
  }

  /** What the canvas shows, without the selection. */
  public String toSvg() {
    return "";
  }

  /** What the canvas shows, without the selection, at twice its size. */
  public byte[] toPng() {
    return new byte[0];
  }
}
