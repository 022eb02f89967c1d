package org.tonet.report.map.draw;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.BoxIndex;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Segment;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Mark.Anchor;

/**
 * Sets labels beside their nodes, one at a time, and leaves out those that find no room.
 *
 * <p>Each label tries a dozen spots, as in Christensen, Marks and Shieber, "An Empirical Study of
 * Algorithms for Point-Feature Label Placement", and takes the free one that covers least of the
 * links and is least near other nodes. Grids make the cost per label constant.
 */
final class Labeller {
  private static final List<Point> SIDES =
      List.of(
          new Point(1, 0),
          new Point(-1, 0),
          new Point(0, -1),
          new Point(0, 1),
          new Point(1, -1),
          new Point(1, 1),
          new Point(-1, -1),
          new Point(-1, 1),
          new Point(0.5, -1),
          new Point(-0.5, -1),
          new Point(0.5, 1),
          new Point(-0.5, 1));

  private static final double GAP = 3;
  private static final double CLEARANCE = 2;
  private static final int INK_CELL = 3;

  /** What it costs, in cells of ink, to stand so near another node as to seem to name it. */
  private static final int CONFUSION = 14;

  private final Box screen;
  private final BoxIndex texts = new BoxIndex(48);
  private final BoxIndex symbols = new BoxIndex(48);
  private final BitSet ink = new BitSet();
  private final int inkColumns;

  Labeller(Box screen) {
    this.screen = screen;
    inkColumns = (int) screen.width() / INK_CELL + 1;
  }

  /** No label may touch this box. */
  void reserve(Box box) {
    texts.add(box);
  }

  /** Only an urgent label may cover this symbol. */
  void addSymbol(Box box) {
    symbols.add(box);
  }

  /** Labels keep off this line if they can. */
  void addLine(Segment line) {
    line.within(screen)
        .ifPresent(
            visible -> {
              int steps = (int) (visible.length() / INK_CELL) + 1;
              for (int i = 0; i <= steps; i++) {
                Point point = visible.from().towards(visible.to(), (double) i / steps);
                ink.set(cell(point.y()) * inkColumns + cell(point.x()));
              }
            });
  }

  /**
   * Moves a label off the symbol on which it is centred.
   *
   * @param reach how far the symbol reaches from its centre
   * @param urgent whether to cover other symbols rather than be left out
   */
  Optional<Mark.Text> place(Mark.Text label, double reach, boolean urgent) {
    Optional<Mark.Text> placed =
        best(label, reach, false).or(() -> urgent ? best(label, reach, true) : Optional.empty());
    placed.ifPresent(text -> texts.add(text.box().grown(CLEARANCE)));
    return placed;
  }

  private Optional<Mark.Text> best(Mark.Text label, double reach, boolean mayCover) {
    Optional<Mark.Text> best = Optional.empty();
    int leastInk = Integer.MAX_VALUE;
    for (Point side : SIDES) {
      Box box = beside(label.box(), side, reach);
      if (isFree(box, mayCover)) {
        int covered = inkUnder(box) + CONFUSION * symbols.centresIn(box.grown(reach + 2 * GAP));
        if (covered < leastInk) {
          leastInk = covered;
          best =
              Optional.of(
                  new Mark.Text(
                      label.text(), box, anchor(side), label.type(), label.colour(), label.halo()));
        }
      }
    }
    return best;
  }

  private boolean isFree(Box box, boolean mayCover) {
    return screen.contains(box)
        && !texts.overlaps(box.grown(CLEARANCE))
        && (mayCover || !symbols.overlaps(box));
  }

  private static Box beside(Box centred, Point side, double reach) {
    boolean diagonal = Math.abs(side.x() * side.y()) == 1;
    double across = diagonal ? 0.75 * reach + 1 : reach + GAP;
    double down = diagonal ? 0.75 * reach : reach + 1;
    return centred.moved(
        side.x() * (centred.width() / 2 + across), side.y() * (centred.height() / 2 + down));
  }

  private static Anchor anchor(Point side) {
    return Math.abs(side.x()) < 1 ? Anchor.MIDDLE : side.x() > 0 ? Anchor.START : Anchor.END;
  }

  private int inkUnder(Box box) {
    int count = 0;
    for (int row = cell(box.top() + 2); row <= cell(box.bottom() - 2); row++) {
      int start = row * inkColumns;
      count += ink.get(start + cell(box.left()), start + cell(box.right()) + 1).cardinality();
    }
    return count;
  }

  private static int cell(double pixel) {
    return (int) Math.max(0, pixel) / INK_CELL;
  }
}
