package org.tonet.language.ide;

import java.nio.file.Path;
import org.tonet.language.snapshot.Snapshot;

/** A text with a caret, which is written as a bar. */
record Marked(Snapshot snapshot, int offset) {
  static final String NET =
      """
      network Net {
        precision 1 km
        node Aachen at 50.76 N 6.04 E
        node Trier at 49.75 N 6.65 E
        node "Köln Süd" at 50.94 N 6.96 E
        link Aachen -- Trier length 130 km
        link Aachen -- "Köln Süd"
      }
      """;

  static Marked of(String text) {
    return of(Path.of("net.tonet"), text);
  }

  static Marked of(Path file, String text) {
    return new Marked(Snapshot.of(file, text.replace("|", "")), text.indexOf('|'));
  }
}
