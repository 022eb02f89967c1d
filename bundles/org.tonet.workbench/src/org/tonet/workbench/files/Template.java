package org.tonet.workbench.files;

/** What a new file starts with. */
enum Template {
  GEOGRAPHIC(
      "Four cities on a map, and a study",
      """
      network %1$s {
        reach 2000 km
        delta 60 km
        precision 1 km

        node Amsterdam at 52.37 N 4.9 E
        node Berlin at 52.52 N 13.4 E
        node Paris at 48.86 N 2.35 E
        node Zurich at 47.38 N 8.54 E

        link Amsterdam -- Berlin
        link Amsterdam -- Paris
        link Berlin -- Zurich
        link Paris -- Zurich
      }

      study Weakest: critical on %1$s {
        failures 1..2
      }
      """),
  PLANAR(
      "Three sites on a grid",
      """
      network %1$s {
        node A at (0 km, 0 km)
        node B at (40 km, 0 km)
        node C at (20 km, 30 km)

        link A -- B
        link B -- C
      }
      """),
  EMPTY(
      "An empty network",
      """
      network %1$s {
      }
      """);

  private final String label;
  private final String text;

  Template(String label, String text) {
    this.label = label;
    this.text = text;
  }

  String label() {
    return label;
  }

  /** The name must be spelt as in a file. */
  String text(String network) {
    return text.formatted(network);
  }
}
