package org.tonet.solvers.critical.memetic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/**
 * Fills a ranking with the failures one swap away from those in it. Annealing passes them by where
 * they are much milder than the worst.
 */
final class RunnersUp {
  private static final long LISTING_WORK = 100;

  private final Instance instance;
  private final Ranking ranking;
  private final Set<Failure> expanded = new HashSet<>();

  RunnersUp(Instance instance, Ranking ranking) {
    this.instance = instance;
    this.ranking = ranking;
  }

  /** Goes on until every ranked failure has had its turn, or the effort is over. */
  void search(Effort effort) {
    Meter meter = new Meter(effort);
    while (!meter.isOver() && !ranking.isPerfect()) {
      List<Failure> ranked = ranking.failures();
      meter.spend((long) ranked.size() * instance.failures());
      Optional<Failure> next = ranked.stream().filter(f -> !expanded.contains(f)).findFirst();
      if (next.isEmpty()) {
        break;
      }
      expanded.add(next.get());
      expand(next.get().nodeArray(), meter);
    }
    meter.settle();
  }

  private void expand(int[] nodes, Meter meter) {
    Fragments fragments = Fragments.after(instance, nodes, meter);
    CutNodes cuts = new CutNodes(instance.graph(), fragments, meter);
    for (int i = 0; i < nodes.length && !meter.isOver(); i++) {
      fragments.restore(nodes[i]);
      cuts.refresh();
      tryEachSurvivor(fragments, cuts, nodes[i], meter);
      fragments.fail(nodes[i], cuts.cutOff(nodes[i]));
    }
  }

  private void tryEachSurvivor(Fragments fragments, CutNodes cuts, int restored, Meter meter) {
    for (int node : instance.exposed()) {
      if (node != restored && fragments.groupOf(node) != Fragments.FAILED && !meter.isOver()) {
        fragments.fail(node, cuts.cutOff(node));
        if (ranking.admits(fragments.value())) {
          ranking.add(Failure.of(fragments.failed().toArray(), fragments.value()));
          meter.spend(LISTING_WORK * instance.failures());
        }
        fragments.undo();
      }
    }
  }
}
