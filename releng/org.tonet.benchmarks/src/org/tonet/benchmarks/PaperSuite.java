package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.paper.PaperTopologySolver;

/** How near our build of the published methods comes to the published values. */
final class PaperSuite implements Suite {
  private static final double LEAST_SHARE = 0.97;

  @Override
  public void run(Options options, Report report) {
    List<TopologyCases.Result> all = new ArrayList<>();
    for (TopologyProblem.Task task : TopologyProblem.Task.values()) {
      String kind = task.name().toLowerCase(Locale.ROOT);
      report.heading("The published methods: " + kind);
      List<TopologyCases.Result> results =
          TopologyCases.run(task, new PaperTopologySolver(), options.limits(), options, report);
      judge(kind + "s", results, report);
      all.addAll(results);
    }
    judge("all cases", all, report);
  }

  private static void judge(String what, List<TopologyCases.Result> results, Report report) {
    results.stream()
        .mapToDouble(result -> (double) result.value() / result.paper())
        .average()
        .ifPresent(
            share ->
                report.target(
                    "paper, "
                        + what
                        + ": on average "
                        + Cells.percent(LEAST_SHARE)
                        + " of the published value",
                    Cells.percent(share),
                    share >= LEAST_SHARE));
  }
}
