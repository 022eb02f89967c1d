package org.tonet.workbench.editor;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.StyledText;
import org.jspecify.annotations.Nullable;
import org.tonet.language.snapshot.Mention;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Network;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.Traffic;
import org.tonet.report.map.MapElement;
import org.tonet.workbench.Ui;

/** Makes the map and the views follow the caret, whenever it comes to another element. */
final class CaretLink {
  private final TonetEditor editor;
  private Spot last = Spot.NOWHERE;

  /** What the caret points at, by names, so that it compares across models. */
  private record Spot(
      Optional<String> network, Optional<String> study, Optional<MapElement> element) {
    static final Spot NOWHERE = new Spot(Optional.empty(), Optional.empty(), Optional.empty());

    static Spot at(Snapshot snapshot, int offset) {
      Optional<EObject> declaration = snapshot.declarationAt(offset);
      return new Spot(
          declaration.map(Spot::networkOf).map(Network::getName),
          declaration.map(Spot::studyOf),
          snapshot
              .elementAt(offset)
              .flatMap(MapElement::of)
              .or(() -> snapshot.mentionAt(offset).map(Mention::target).flatMap(MapElement::of)));
    }

    private static @Nullable Network networkOf(EObject declaration) {
      if (declaration instanceof Study study) {
        return study.getNetwork();
      }
      if (declaration instanceof Traffic traffic) {
        return traffic.getNetwork();
      }
      return declaration instanceof Network network ? network : null;
    }

    private static @Nullable String studyOf(EObject declaration) {
      if (declaration instanceof Result result) {
        return result.getStudy();
      }
      return declaration instanceof Study study ? study.getName() : null;
    }
  }

  CaretLink(TonetEditor editor) {
    this.editor = editor;
    StyledText text = editor.viewer().getTextWidget();
    text.addCaretListener(event -> Ui.later(text, this::follow));
  }

  /** Moves the caret without the map following. */
  void moveQuietly(Runnable move) {
    move.run();
    spot().ifPresent(spot -> last = spot);
  }

  void follow() {
    Spot spot = spot().orElse(last);
    if (spot.equals(last)) {
      return;
    }
    last = spot;
    if (!editor.mapHasFocus() || !editor.equals(editor.getSite().getPage().getActivePart())) {
      spot.network().ifPresent(editor.map()::choose);
      spot.study().ifPresent(editor::chooseStudy);
      editor.map().select(spot.element().stream().toList());
    }
  }

  private Optional<Spot> spot() {
    return editor
        .file()
        .flatMap(file -> file.latest().filter(file::isCurrent))
        .map(snapshot -> Spot.at(snapshot, editor.caretOffset()));
  }
}
