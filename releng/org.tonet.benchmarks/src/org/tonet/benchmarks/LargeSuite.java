package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;
import org.tonet.solvers.critical.BestCriticalSolver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;

/** Critical nodes of the standard graphs, against the best published values. */
final class LargeSuite implements Suite {
  private static final int SECONDS = 30;
  private static final Set<String> MUST_MATCH =
      Set.of(
          "BarabasiAlbert_n500m1",
          "BarabasiAlbert_n1000m1",
          "BarabasiAlbert_n2500m1",
          "ForestFire_n250",
          "ForestFire_n500",
          "ErdosRenyi_n235",
          "Bovine",
          "Circuit",
          "Ecoli",
          "humanDiseasome",
          "Treni_Roma");

  private record Result(String name, double gap) {}

  @Override
  public void run(Options options, Report report) {
    Limits limits = options.limits(SECONDS);
    report.heading("Critical nodes of large graphs");
    report.paragraph(Cells.limits(limits) + " A graph marked † must reach the best known value.");
    report.table(
        "Graph", "Nodes", "Links", "Failures", "Pairs", "Best known", "Gap", "Status", "Seconds");
    List<Result> results = new ArrayList<>();
    for (Inputs.Row row : Inputs.table("cnd.csv")) {
      String name = row.text("file").replace(".txt", "");
      if (options.selects(name)) {
        results.add(solve(name, row, limits, report));
      }
    }
    report.paragraph(
        "Of %s graphs, %s are at the best known value or below. The mean gap is %s."
            .formatted(
                results.size(),
                results.stream().filter(result -> result.gap <= 0).count(),
                Cells.percent(results.stream().mapToDouble(Result::gap).average().orElse(0))));
    report.countTarget(
        "large: the best known value on every graph marked †",
        results.stream().filter(result -> MUST_MATCH.contains(result.name)).toList(),
        result -> result.gap <= 0,
        MUST_MATCH.size());
  }

  private static Result solve(String name, Inputs.Row row, Limits limits, Report report) {
    Network network = Inputs.graph(row.text("file"));
    Solved.requireEqual(row.number("nodes"), network.nodeCount(), name + "'s node count");
    Solved.requireEqual(row.number("links"), network.links().size(), name + "'s link count");
    CriticalProblem problem = new CriticalProblem(network, Threat.of(row.number("failures")));
    Solved<CriticalSolution> solved = Solved.critical(new BestCriticalSolver(), problem, limits);
    long pairs = solved.solution().worst().value();
    double gap = (double) (pairs - row.number("best_known")) / row.number("best_known");
    report.row(
        List.of(
            MUST_MATCH.contains(name) ? name + " †" : name,
            network.nodeCount(),
            network.links().size(),
            problem.threat().failures(),
            pairs,
            row.number("best_known"),
            Cells.percent(gap),
            Cells.status(solved.solution().status()),
            Cells.decimal(solved.seconds(), 1)));
    return new Result(name, gap);
  }
}
