package org.tonet.language.ide;

import java.util.List;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;
import org.tonet.language.text.Words;

/** A correction of the snapshot's own text. */
public record QuickFix(String title, List<Replacement> replacements) {
  static QuickFix of(String title, Replacement replacement) {
    return new QuickFix(title, List.of(replacement));
  }

  static QuickFix change(Region region, String text) {
    return of("Change to " + Words.quote(text), Replacement.of(region, text));
  }
}
