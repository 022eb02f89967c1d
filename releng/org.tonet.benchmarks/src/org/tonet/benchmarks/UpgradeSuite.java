package org.tonet.benchmarks;

import java.util.List;
import org.tonet.solvers.Status;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.cover.CoverTopologySolver;

/** The default method on the published upgrade cases. */
final class UpgradeSuite implements Suite {
  private static final int SECONDS = 20;

  @Override
  public void run(Options options, Report report) {
    report.heading("Upgrade");
    List<TopologyCases.Result> results =
        TopologyCases.run(
            TopologyProblem.Task.UPGRADE,
            new CoverTopologySolver(),
            options.limits(SECONDS),
            options,
            report);
    report.countTarget(
        "upgrade: all at the paper's value or above",
        results,
        r -> r.value() >= r.paper(),
        results.size());
    report.countTarget(
        "upgrade: 27 at the best known value or above",
        results,
        r -> r.value() >= r.bestKnown(),
        27);
    report.countTarget("upgrade: 15 proved", results, r -> r.status() == Status.OPTIMAL, 15);
  }
}
