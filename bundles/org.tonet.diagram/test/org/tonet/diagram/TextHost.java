package org.tonet.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.IMenuManager;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.EditService;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;
import org.tonet.model.Network;
import org.tonet.report.map.MapElement;

/** A host that keeps a text, edits it by the real edit service, and shows its last network. */
public final class TextHost implements DiagramHost {
  public final List<Edit> edits = new ArrayList<>();
  public List<MapElement> selection = List.of();
  public Set<String> failed = Set.of();
  public boolean errorRevealed;

  private Snapshot snapshot = Snapshot.of(Path.of("map.tonet").toAbsolutePath(), "");
  private Consumer<Network> viewer = network -> {};

  public void showIn(Consumer<Network> newViewer) {
    viewer = newViewer;
  }

  public void type(String text) {
    snapshot = snapshot.withText(text);
    viewer.accept(network());
  }

  public String text() {
    return snapshot.text();
  }

  public Network network() {
    return snapshot.visible(Network.class).stream().reduce((first, last) -> last).orElse(null);
  }

  @Override
  public void apply(Edit edit) throws EditRefusedException {
    type(Replacement.apply(text(), EditService.plan(snapshot, edit)));
    edits.add(edit);
  }

  @Override
  public void addNetwork() {
    type(text() + "network Drawn {\n}\n");
  }

  @Override
  public void selectionChanged(List<MapElement> elements) {
    selection = elements;
  }

  @Override
  public void failuresChanged(Set<String> nodes) {
    failed = nodes;
  }

  @Override
  public void toolChanged(Tool tool) {}

  @Override
  public void fillContextMenu(IMenuManager menu) {}

  @Override
  public void revealSyntaxError() {
    errorRevealed = true;
  }
}
