package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Effort;
import org.tonet.solvers.topology.Topology;

/**
 * A local search for links that satisfy all known cuts within a budget. Each step adds the link
 * that gains most weight per length on a random open cut, drops the links that lose least until the
 * budget holds, and raises the weights of the cuts that stay open. Only when none is open does the
 * {@link Examiner} look for new ones. A step costs O(cuts that the moved links help).
 *
 * <p>The weighting follows Gao, Yao, Weise and Li: An Efficient Local Search Heuristic with Row
 * Weighting for the Unicost Set Covering Problem. For one thread.
 */
final class WeightingSearch {
  private static final int CHOICES = 30;
  private static final int MOST_ROWS = 20000;
  private static final int TABU_STEPS = 3;
  private static final int STEPS_PER_FORGETTING = 100000;
  private static final double WEIGHT_KEPT = 0.3;
  private static final int STEPS_PER_POLL = 16;
  private static final int GATES_PER_LANE = 4_000_000;
  private static final int NONE = -1;

  private final Candidates candidates;
  private final Examiner examiner;
  private final SplittableRandom random;
  private final Cover cover;
  private final int mostRows;
  private final double[] perLength;
  private final long[] movedAt;
  // Cuts that bind only above the present level.
  private final List<Cut> resting = new ArrayList<>();
  private long level;
  private long steps = TABU_STEPS + 1;
  private long work;

  WeightingSearch(Candidates candidates, Examiner examiner, SplittableRandom random) {
    this.candidates = candidates;
    this.examiner = examiner;
    this.random = random;
    cover = new Cover(candidates);
    mostRows = Math.min(MOST_ROWS, GATES_PER_LANE / Math.max(1, candidates.nodeCount()));
    perLength =
        Arrays.stream(candidates.length)
            .mapToDouble(length -> 1 / Math.max((double) length, 0.5))
            .toArray();
    movedAt = new long[perLength.length];
  }

  /** Goes on from these links. */
  void moveTo(int[] links) {
    while (cover.chosenCount() > 0) {
      cover.drop(0);
    }
    Arrays.stream(links).forEach(cover::add);
  }

  /**
   * Searches for about so much work, and returns a topology that meets the goal if it finds one. An
   * examination that has begun runs on, until the effort is over.
   */
  @Nullable Topology seek(Goal goal, long patience, Effort effort) {
    long end = effort.spent() + patience;
    aimAt(goal.level());
    shrinkTo(goal.budget(), NONE);
    boolean canMove = true;
    while (canMove && effort.spent() < end && !effort.isOver()) {
      for (int i = 0; i < STEPS_PER_POLL && canMove && cover.openCount() > 0; i++) {
        canMove = step(goal.budget());
      }
      effort.spend(cover.takeWork() + work);
      work = 0;
      if (cover.openCount() == 0) {
        Examiner.Verdict verdict = examiner.examine(cover.chosen(), level, effort);
        if (verdict.topology() != null) {
          return verdict.topology();
        }
        learn(verdict.missed());
      }
    }
    return null;
  }

  /** The known cuts that bind at the level, those that mattered last first. */
  List<Cut> cutsAt(long wanted) {
    aimAt(wanted);
    return cover.latestCuts();
  }

  /** Takes in cuts that bind at the present level. */
  void learn(List<Cut> cuts) {
    if (cover.rowCount() > mostRows) {
      cover.thinOut(level, mostRows / 2, WEIGHT_KEPT);
    }
    cuts.forEach(cover::addCut);
  }

  /** The mean length of the chosen links. */
  double typicalLength() {
    return Math.max(1, (double) cover.length() / Math.max(1, cover.chosenCount()));
  }

  private void aimAt(long wanted) {
    long before = level;
    level = wanted;
    if (wanted < before) {
      cover.latestCuts().stream().filter(cut -> !cut.bindsAt(wanted)).forEach(resting::add);
      resting.subList(0, Math.max(0, resting.size() - mostRows)).clear();
      cover.thinOut(wanted, mostRows, WEIGHT_KEPT);
    } else if (wanted > before) {
      learn(resting.stream().filter(cut -> cut.bindsAt(wanted)).toList());
      resting.removeIf(cut -> cut.bindsAt(wanted));
    }
  }

  /** Returns false at a cut that no link within the budget helps. */
  private boolean step(long budget) {
    int link = bestLink(cover.openRow(random.nextInt(cover.openCount())), budget);
    if (link == NONE) {
      return false;
    }
    cover.add(link);
    movedAt[link] = ++steps;
    relieve(candidates.from[link], link);
    relieve(candidates.to[link], link);
    shrinkTo(budget, link);
    cover.raiseOpenWeights();
    if (steps % STEPS_PER_FORGETTING == 0) {
      cover.thinOut(level, mostRows, WEIGHT_KEPT);
    }
    return true;
  }

  // Long links rarely win, so mostly only the shortest that help are weighed.
  private int bestLink(Row row, long budget) {
    int choices = random.nextInt(16) == 0 ? 8 * CHOICES : CHOICES;
    long tabuFrom = steps - random.nextInt(TABU_STEPS);
    int best = NONE;
    double bestScore = -1;
    int link = 0;
    for (; link < perLength.length && choices > 0 && candidates.length[link] <= budget; link++) {
      if (row.isHelpedBy(link)) {
        choices--;
        double score = movedAt[link] < tabuFrom ? gain(link) * perLength[link] : 0;
        if (score > bestScore || (score == bestScore && movedAt[link] < movedAt[best])) {
          best = link;
          bestScore = score;
        }
      }
    }
    work += 100 + 2L * link;
    return best;
  }

  private long gain(int link) {
    long gain = 0;
    for (int i = 0; i < cover.openCount(); i++) {
      Row row = cover.openRow(i);
      gain += row.isHelpedBy(link) ? row.weight : 0;
    }
    work += 4L * cover.openCount();
    return gain;
  }

  private void relieve(int node, int spared) {
    if (cover.isOverloaded(node)) {
      dropCheapest(node, spared);
    }
  }

  private void shrinkTo(long budget, int spared) {
    while (cover.length() > budget) {
      dropCheapest(NONE, spared);
    }
  }

  /** Drops the link, at the node if one is given, that loses least per length. */
  private void dropCheapest(int node, int spared) {
    int best = NONE;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < cover.chosenCount(); i++) {
      int link = cover.chosen(i);
      double score = cover.loss(link) * perLength[link];
      boolean better =
          score < least || (score == least && movedAt[link] < movedAt[cover.chosen(best)]);
      if (better && link != spared && (node == NONE || candidates.touches(link, node))) {
        least = score;
        best = i;
      }
    }
    work += 3L * cover.chosenCount();
    movedAt[cover.drop(best)] = steps;
  }
}
