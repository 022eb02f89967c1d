package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.exact.ExactCriticalSolver;
import org.tonet.solvers.critical.exact.FailureSearch;
import org.tonet.solvers.critical.exact.Findings;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.Topology;

/**
 * Decides whether a choice of links reaches a level, and finds cuts that it misses if not. The
 * cheap tests come first: connectivity, then the failures that stretched the paths of earlier
 * choices, and only then the exact search under the reach. For one thread.
 */
final class Examiner {
  /**
   * Neither cuts nor a topology means that the effort ran out.
   *
   * @param topology the choice with its exact value, if that reaches the level
   */
  record Verdict(List<Cut> missed, @Nullable Topology topology) {}

  private static final int SPLITS_PER_SEARCH = 10;
  private static final int REMEMBERED = 40;
  private static final int REACH_CUTS = 2;
  private static final int REACH_CUT_SIZE = 200;

  private final Candidates candidates;
  private final Threat threat;
  private final SplitCuts splitCuts;
  private final Pockets pockets;

  private final Requirement requirement;
  // Failures that stretched the paths of earlier choices; the latest to do so stands first.
  private final List<List<Integer>> stretching = new ArrayList<>();
  private int seed;

  Examiner(Candidates candidates, Threat threat, Requirement requirement, SplittableRandom random) {
    this.candidates = candidates;
    this.threat = threat;
    splitCuts = new SplitCuts(candidates, threat, random);
    pockets = new Pockets(candidates.nodeCount(), threat, random);
    this.requirement = requirement;
  }

  Verdict examine(int[] chosen, long level, Effort effort) {
    Examination examination = new Examination(candidates.network(chosen), level, effort.quiet());
    Failure worst = examination.worstIfPassed();
    return new Verdict(
        List.copyOf(examination.cuts),
        worst == null ? null : new Topology(candidates.links(chosen), worst));
  }

  /** The tests of one network. */
  private final class Examination {
    private final Set<Cut> cuts = new LinkedHashSet<>();
    private final Network network;
    private final Adjacency graph;
    private final long level;
    private final Effort effort;

    Examination(Network network, long level, Effort effort) {
      this.network = network;
      this.level = level;
      this.effort = effort;
      graph = new Adjacency(network);
      effort.spend(300L * graph.nodeCount());
    }

    @Nullable Failure worstIfPassed() {
      if (threat.weights().isUniform()) {
        guessSplits();
      }
      if (cuts.isEmpty()) {
        searchSplits();
      }
      if (cuts.isEmpty()) {
        requirement
            .breach(network, effort)
            .ifPresent(nodes -> fails(Trial.ofRequirement(nodes, graph.nodeCount())));
        retryStretching();
      }
      return cuts.isEmpty() && !effort.isOver() ? searchUnderReach() : null;
    }

    private void guessSplits() {
      for (int i = 0; i < graph.nodeCount() && cuts.size() < SPLITS_PER_SEARCH; i++) {
        seed = (seed + 1) % graph.nodeCount();
        List<Integer> nodes = pockets.grow(graph, seed, level);
        if (!nodes.isEmpty()) {
          fails(trial(nodes));
        }
      }
      effort.spend(pockets.takeWork());
    }

    private void searchSplits() {
      Findings splitting = Findings.anyBelow(level, SPLITS_PER_SEARCH);
      new FailureSearch(network.withoutReach(), threat, splitting).run(effort);
      splitting.failures().forEach(failure -> fails(trial(failure.nodes())));
    }

    private void retryStretching() {
      for (int i = 0; i < stretching.size() && cuts.size() < REACH_CUTS && !effort.isOver(); i++) {
        if (fails(trial(stretching.get(i)))) {
          stretching.add(0, stretching.remove(i));
        }
      }
    }

    private @Nullable Failure searchUnderReach() {
      Findings findings = Findings.worstUnlessBelow(level);
      if (!ExactCriticalSolver.start(new CriticalProblem(network, threat), findings, effort)
          .run(effort)) {
        return null;
      }
      Failure worst = findings.failures().get(0);
      if (worst.value() >= level) {
        return worst;
      }
      stretching.add(0, worst.nodes());
      stretching.subList(Math.min(REMEMBERED, stretching.size()), stretching.size()).clear();
      fails(trial(worst.nodes()));
      return null;
    }

    private Trial trial(List<Integer> nodes) {
      return new Trial(nodes, threat.weights(), level, false);
    }

    /** Adds the trial's cut if the network fails it. */
    private boolean fails(Trial trial) {
      Cut cut = splitCuts.of(graph, trial);
      effort.spend(30L * graph.nodeCount() + 10L * trial.weights().demands().size());
      if (cut == null && network.hasReach()) {
        ReachCut reachCut = new ReachCut(candidates, network, graph, trial);
        cut = reachCut.exists() ? reachCut.build(REACH_CUT_SIZE, effort) : null;
        effort.spend(reachCut.work());
      }
      if (cut != null) {
        cuts.add(cut);
      }
      return cut != null;
    }
  }
}
