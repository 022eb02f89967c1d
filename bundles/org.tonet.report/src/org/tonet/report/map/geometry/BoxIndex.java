package org.tonet.report.map.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Boxes filed under the grid cells that they touch, so that overlaps are found at once. */
public final class BoxIndex {
  private static final long ROW_STRIDE = 1_000_003;

  private final double cellSize;
  private final Map<Long, List<Box>> cells = new HashMap<>();

  /** Works best where a cell is about as large as a box. */
  public BoxIndex(double cellSize) {
    this.cellSize = cellSize;
  }

  public void add(Box box) {
    for (long row = cell(box.top()); row <= cell(box.bottom()); row++) {
      for (long column = cell(box.left()); column <= cell(box.right()); column++) {
        cells.computeIfAbsent(row * ROW_STRIDE + column, key -> new ArrayList<>()).add(box);
      }
    }
  }

  public boolean overlaps(Box box) {
    for (long row = cell(box.top()); row <= cell(box.bottom()); row++) {
      for (long column = cell(box.left()); column <= cell(box.right()); column++) {
        for (Box other : cells.getOrDefault(row * ROW_STRIDE + column, List.of())) {
          if (other.overlaps(box)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** How many of the boxes have their centre in this one. */
  public int centresIn(Box box) {
    int count = 0;
    for (long row = cell(box.top()); row <= cell(box.bottom()); row++) {
      for (long column = cell(box.left()); column <= cell(box.right()); column++) {
        for (Box other : cells.getOrDefault(row * ROW_STRIDE + column, List.of())) {
          Point centre = other.centre();
          if (box.contains(centre) && cell(centre.x()) == column && cell(centre.y()) == row) {
            count++;
          }
        }
      }
    }
    return count;
  }

  private long cell(double coordinate) {
    return (long) Math.floor(coordinate / cellSize);
  }
}
