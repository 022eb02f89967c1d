package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/**
 * Group testing over failures, for large networks with a reach and few failures.
 *
 * <p>It knows only how many failures lie in each group of {@link Suspects}, and branches by halving
 * the largest group and sharing its failures out in every way. A half that gets none is kept. In a
 * meshed network, paths can avoid a scattered tenth of all nodes and lose little, so one {@link
 * SuspectBound} clears thousands of failures, where a {@link GrowthSearch} would need most nodes
 * decided one by one. Opening a node costs O(nodes²), and halving shares those pivots among all
 * branches below.
 */
final class GroupSearch implements SubtreeSearch {
  private final Instance instance;
  private final int[] order;
  private final Transit transit;
  private final SuspectBound bound;

  GroupSearch(Instance instance, Transit transit) {
    this.instance = instance;
    this.transit = transit;
    order = Scatter.order(instance.graph, instance.isProtected);
    bound = new SuspectBound(instance, order, transit);
  }

  @Override
  public Visit visit(Subtree subtree, Findings findings, long quota, Effort effort) {
    long workBefore = work();
    Suspects suspects =
        subtree.decisions.length == 0 && instance.failures > 0
            ? new Suspects(0, order.length, instance.failures)
            : new Suspects(subtree.decisions);
    int[] kept = keptNodes(suspects);
    transit.clear();
    transit.open(kept, 0, kept.length, effort);
    // The quota starts here, and is large enough to outweigh rebuilding the distances.
    long workLimit = work() + Math.max(quota, 4 * (work() - workBefore));
    Descent descent = new Descent(findings, effort, workLimit);
    descent.search(suspects, subtree.bound);
    return new Visit(findings.failures(), descent.open, work() - workBefore);
  }

  private long work() {
    return transit.work() + bound.work();
  }

  private int[] keptNodes(Suspects suspects) {
    boolean[] suspect = new boolean[instance.graph.nodeCount()];
    for (int group = 0; group < suspects.groups(); group++) {
      Arrays.stream(order, suspects.from(group), suspects.to(group))
          .forEach(node -> suspect[node] = true);
    }
    return IntStream.range(0, suspect.length).filter(node -> !suspect[node]).toArray();
  }

  /** The recursion of one visit. */
  private final class Descent {
    private final List<Subtree> open = new ArrayList<>();
    private final Findings findings;
    private final Effort effort;
    private final long workLimit;

    Descent(Findings findings, Effort effort, long workLimit) {
      this.findings = findings;
      this.effort = effort;
      this.workLimit = workLimit;
    }

    void search(Suspects suspects, long inherited) {
      long least = Math.max(inherited, bound.of(suspects, effort));
      int group = suspects.largestOpen();
      if (effort.isOver()) {
        open.add(new Subtree(suspects.code(), inherited));
      } else if (group < 0) {
        findings.offer(Failure.of(bound.failedNodes(), least));
      } else {
        branch(suspects, group, least);
      }
    }

    private void branch(Suspects suspects, int group, long least) {
      int from = suspects.from(group);
      int to = suspects.to(group);
      int middle = Scatter.middle(from, to);
      int failures = suspects.failures(group);
      int fewest = Math.max(0, failures - (to - middle));
      int most = Math.min(failures, middle - from);
      for (int inFirst = fewest; inFirst <= most && least < findings.cutoff(); inFirst++) {
        Suspects child = suspects.split(group, inFirst);
        if (work() > workLimit || effort.isOver()) {
          open.add(new Subtree(child.code(), least));
        } else if (inFirst == 0) {
          keepAndSearch(from, middle, child, least);
        } else if (inFirst == failures) {
          keepAndSearch(middle, to, child, least);
        } else {
          search(child, least);
        }
      }
    }

    private void keepAndSearch(int from, int to, Suspects suspects, long least) {
      transit.open(order, from, to, effort);
      search(suspects, least);
      transit.close();
    }
  }
}
