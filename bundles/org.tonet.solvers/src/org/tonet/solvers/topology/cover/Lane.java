package org.tonet.solvers.topology.cover;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Threat;
import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.Topology;

/** One worker's search and proofs, which share the cuts that it has found. For one thread. */
final class Lane {
  // More cuts slow the relaxation down by more than they raise its bound.
  private static final int MOST_CUTS_IN_PROOF = 3000;

  private static final int MANY_CANDIDATES = 800;

  private final Candidates candidates;
  private final Threat threat;
  private final Requirement requirement;
  private final SplittableRandom random;
  private final Examiner examiner;
  private final WeightingSearch search;
  private @Nullable Topology start;

  Lane(Candidates candidates, Threat threat, Requirement requirement, SplittableRandom random) {
    this.candidates = candidates;
    this.threat = threat;
    this.requirement = requirement;
    this.random = random;
    examiner = new Examiner(candidates, threat, requirement, random);
    search = new WeightingSearch(candidates, examiner, random);
  }

  /** A lane on the same problem that knows no cuts yet. */
  Lane blank() {
    return new Lane(candidates, threat, requirement, random.split());
  }

  /** Enters a choice of links in the ledger, if it is an allowed topology. */
  void evaluate(int[] chosen, Ledger ledger, Effort effort) {
    post(examiner.examine(chosen, 0, effort).topology(), ledger);
  }

  /** Searches on from this topology, unless it has done so before. */
  void startFrom(@Nullable Topology topology) {
    if (topology != null && !topology.equals(start)) {
      start = topology;
      search.moveTo(candidates.numbers(topology.links()));
    }
  }

  /** Searches for about so much work, and says whether the goal is met by now. */
  boolean seek(Goal goal, long patience, Ledger ledger, Effort effort) {
    if (ledger.isRefuted(goal)) {
      return false;
    }
    // Among few candidates there is little to search.
    long scaled = patience * Math.min(candidates.count() + 1, MANY_CANDIDATES) / MANY_CANDIDATES;
    post(search.seek(goal, scaled, whileOpen(goal, ledger, effort)), ledger);
    // A search that cannot move is charged too, or its plan would never end.
    effort.spend(scaled / 16);
    return ledger.isMet(goal);
  }

  /**
   * Tries to prove the goal impossible, for so much work.
   *
   * @return by how many links' length the relaxation missed the proof
   */
  double prove(Goal goal, long work, Ledger ledger, Effort effort) {
    if (!candidates.isComplete) {
      return Double.POSITIVE_INFINITY;
    }
    List<Cut> cuts = search.cutsAt(goal.level());
    Proof proof =
        new Proof(
            candidates, examiner, goal, cuts.subList(0, Math.min(cuts.size(), MOST_CUTS_IN_PROOF)));
    proof.attempt(ledger, whileOpen(goal, ledger, effort).atMost(work));
    search.learn(proof.learnt());
    return (goal.budget() - proof.lengthBound()) / search.typicalLength();
  }

  private static void post(@Nullable Topology topology, Ledger ledger) {
    if (topology != null) {
      ledger.add(topology);
    }
  }

  /** Another lane may settle the goal first. */
  private static Effort whileOpen(Goal goal, Ledger ledger, Effort effort) {
    return effort.watchedBy(
        () -> effort.monitor().isCancelled() || ledger.isMet(goal) || ledger.isRefuted(goal));
  }
}
