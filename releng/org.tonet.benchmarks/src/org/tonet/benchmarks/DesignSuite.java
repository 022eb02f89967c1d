package org.tonet.benchmarks;

import java.util.List;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.cover.CoverTopologySolver;

/** The default method on the published design cases. */
final class DesignSuite implements Suite {
  private static final int SECONDS = 60;

  @Override
  public void run(Options options, Report report) {
    report.heading("Design");
    List<TopologyCases.Result> results =
        TopologyCases.run(
            TopologyProblem.Task.DESIGN,
            new CoverTopologySolver(),
            options.limits(SECONDS),
            options,
            report);
    report.countTarget(
        "design: all at the paper's value or above",
        results,
        r -> r.value() >= r.paper(),
        results.size());
    report.countTarget("design: 25 above the paper", results, r -> r.value() > r.paper(), 25);
  }
}
