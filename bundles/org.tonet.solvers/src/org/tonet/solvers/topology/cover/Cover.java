package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A choice of links and the weighted cuts that it satisfies or leaves open. Adding or dropping a
 * link costs O(cuts that the link helps). For one thread.
 */
final class Cover {
  private static final int GATE_BITS = 13;
  private static final int[] NO_ROWS = {};

  private final Candidates candidates;
  private Row[] rows = new Row[256];
  private Row[] open = new Row[256];
  private int rowCount;
  private int openCount;

  // A link's column lists the rows that it helps, each with its gate. Most links never move, so a
  // column is filled only when its link does.
  private final int[][] column;
  private final int[] columnSize;
  private final int[] columnSeen;
  private final long[] loss;

  private final int[] chosen;
  private final int[] degree;
  private int chosenCount;
  private long length;
  private long clock;
  private long work;

  Cover(Candidates candidates) {
    this.candidates = candidates;
    column = new int[candidates.count()][];
    Arrays.fill(column, NO_ROWS);
    columnSize = new int[column.length];
    columnSeen = new int[column.length];
    loss = new long[column.length];
    chosen = new int[column.length];
    degree = new int[candidates.nodeCount()];
  }

  int rowCount() {
    return rowCount;
  }

  int openCount() {
    return openCount;
  }

  Row openRow(int index) {
    return open[index];
  }

  int chosenCount() {
    return chosenCount;
  }

  int chosen(int index) {
    return chosen[index];
  }

  int[] chosen() {
    return Arrays.copyOf(chosen, chosenCount);
  }

  long length() {
    return length;
  }

  boolean isOverloaded(int node) {
    return degree[node] > candidates.freeDegree[node];
  }

  /** The weight of the rows that cannot spare this chosen link. */
  long loss(int link) {
    return loss[link];
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  void addCut(Cut cut) {
    Row row = new Row(cut);
    row.weight = 1;
    row.lastOpen = clock;
    for (int i = 0; i < chosenCount; i++) {
      int gate = cut.gateOf(chosen[i]);
      if (gate != Cut.NO_GATE) {
        row.count(chosen[i], gate, 1);
      }
    }
    work += 100 + 4L * chosenCount;
    enter(row);
  }

  void add(int link) {
    chosen[chosenCount++] = link;
    move(link, 1);
  }

  /** Drops the link that {@link #chosen(int)} names, and returns it. */
  int drop(int index) {
    int link = chosen[index];
    chosen[index] = chosen[--chosenCount];
    move(link, -1);
    return link;
  }

  void raiseOpenWeights() {
    clock++;
    for (int i = 0; i < openCount; i++) {
      open[i].weight++;
      open[i].charge(loss, 1);
      open[i].lastOpen = clock;
    }
  }

  /** The cuts, those that were open most recently first. */
  List<Cut> latestCuts() {
    return latestRows().stream().map(row -> row.cut).toList();
  }

  /** Keeps at most so many of the latest cuts that bind at the level, and scales their weights. */
  void thinOut(long level, int count, double scale) {
    List<Row> old = latestRows();
    work += 200L * rowCount + 4L * column.length;
    Arrays.fill(rows, null);
    rowCount = 0;
    openCount = 0;
    Arrays.fill(column, NO_ROWS);
    Arrays.fill(columnSize, 0);
    Arrays.fill(columnSeen, 0);
    Arrays.fill(loss, 0);
    for (Row row : old) {
      if (rowCount < count && row.cut.bindsAt(level)) {
        row.weight = 1 + (int) (scale * row.weight);
        enter(row);
      }
    }
  }

  private List<Row> latestRows() {
    List<Row> latest = new ArrayList<>(Arrays.asList(rows).subList(0, rowCount));
    latest.sort(Comparator.comparingLong(row -> -row.lastOpen));
    return latest;
  }

  private void enter(Row row) {
    if (rowCount == rows.length) {
      rows = Arrays.copyOf(rows, 2 * rowCount);
      open = Arrays.copyOf(open, 2 * rowCount);
    }
    rows[rowCount++] = row;
    row.charge(loss, row.weight);
    if (row.isOpen()) {
      markOpen(row);
    }
  }

  private void move(int link, int sign) {
    length += sign * candidates.length[link];
    degree[candidates.from[link]] += sign;
    degree[candidates.to[link]] += sign;
    int[] entries = column(link);
    for (int i = columnSize[link] - 1; i >= 0; i--) {
      Row row = rows[entries[i] >>> GATE_BITS];
      boolean wasOpen = row.isOpen();
      row.charge(loss, -row.weight);
      row.count(link, (entries[i] & (1 << GATE_BITS) - 1) + Cut.DECISIVE, sign);
      row.charge(loss, row.weight);
      if (wasOpen && !row.isOpen()) {
        markCovered(row);
      } else if (!wasOpen && row.isOpen()) {
        markOpen(row);
      }
    }
    work += 50 + 12L * columnSize[link];
  }

  private int[] column(int link) {
    work += 5L * (rowCount - columnSeen[link]);
    for (int row = columnSeen[link]; row < rowCount; row++) {
      int gate = rows[row].cut.gateOf(link);
      if (gate != Cut.NO_GATE) {
        if (columnSize[link] == column[link].length) {
          column[link] = Arrays.copyOf(column[link], 16 + columnSize[link] * 3 / 2);
        }
        column[link][columnSize[link]++] = row << GATE_BITS | gate - Cut.DECISIVE;
      }
    }
    columnSeen[link] = rowCount;
    return column[link];
  }

  private void markOpen(Row row) {
    row.openPlace = openCount;
    open[openCount++] = row;
  }

  private void markCovered(Row row) {
    Row last = open[--openCount];
    open[row.openPlace] = last;
    last.openPlace = row.openPlace;
  }
}
