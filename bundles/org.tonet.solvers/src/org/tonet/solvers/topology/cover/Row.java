package org.tonet.solvers.topology.cover;

/**
 * One cut, with how far the chosen links satisfy it and the weight that the search gives it. For
 * each gate it keeps the number of chosen links and the XOR of their numbers, which names a lone
 * one.
 */
final class Row {
  private static final int ONE = 1 << 20;
  private static final int LINK = ONE - 1;

  final Cut cut;
  int weight;
  long lastOpen;
  int openPlace;

  private final int need;
  // One bit for each gate with a lone link, in the first words; then count and XOR of each gate.
  private final int[] gates;
  private final int words;
  private int gatesUsed;
  private int decisiveCount;
  private int decisiveLinks;

  Row(Cut cut) {
    this.cut = cut;
    need = cut.need();
    words = (cut.gateCount() + Integer.SIZE - 1) / Integer.SIZE;
    gates = new int[words + cut.gateCount()];
  }

  boolean isOpen() {
    return gatesUsed < need && decisiveCount == 0;
  }

  /** Whether one more link would bring this open row closer to being satisfied. */
  boolean isHelpedBy(int link) {
    int gate = cut.gateOf(link);
    return gate == Cut.DECISIVE || (gate != Cut.NO_GATE && gates[words + gate] == 0);
  }

  /** Counts a link in ({@code sign} 1) or out ({@code sign} -1). */
  void count(int link, int gate, int sign) {
    if (gate == Cut.DECISIVE) {
      decisiveCount += sign;
      decisiveLinks ^= link;
      return;
    }
    int before = gates[words + gate];
    int after = (before ^ link) + sign * ONE;
    gates[words + gate] = after;
    int links = before >>> 20;
    if (links == 0 || links + sign == 0) {
      gatesUsed += sign;
    }
    if (links == 1 || links + sign == 1) {
      gates[gate >> 5] ^= 1 << gate;
    }
  }

  /** Adds an amount to the loss of each chosen link that this row cannot spare. */
  void charge(long[] loss, int amount) {
    if (decisiveCount > 0) {
      if (decisiveCount == 1 && gatesUsed < need) {
        loss[decisiveLinks] += amount;
      }
      return;
    }
    for (int word = 0; word < words && gatesUsed <= need; word++) {
      for (int bits = gates[word]; bits != 0; bits &= bits - 1) {
        loss[gates[words + (word << 5 | Integer.numberOfTrailingZeros(bits))] & LINK] += amount;
      }
    }
  }
}
