package org.tonet.language.edit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.tonet.language.Fixtures;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;

/** Applies edits to texts. */
final class Editing {
  private Editing() {}

  static Snapshot snapshot(String text) {
    return Snapshot.of(Fixtures.FILE, text);
  }

  static String apply(String text, Edit... edits) throws EditRefusedException {
    String edited = text;
    for (Edit edit : edits) {
      edited = apply(snapshot(edited), edit);
    }
    return edited;
  }

  static String apply(Snapshot snapshot, Edit edit) throws EditRefusedException {
    return Replacement.apply(snapshot.text(), EditService.plan(snapshot, edit));
  }

  static String refusal(String text, Edit edit) {
    return refusal(snapshot(text), edit);
  }

  static String refusal(Snapshot snapshot, Edit edit) {
    return assertThrows(EditRefusedException.class, () -> EditService.plan(snapshot, edit))
        .getMessage();
  }

  static Optional<BigDecimal> km(String amount) {
    return Optional.of(new BigDecimal(amount));
  }

  static Edit deleteNodes(String network, String... names) {
    return new Edit.Delete(network, List.of(names), List.of());
  }

  static Edit deleteLink(String network, String from, String to) {
    return new Edit.Delete(network, List.of(), List.of(new Edit.Ends(from, to)));
  }
}
