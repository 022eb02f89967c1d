package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonet.model.query.FlatNetwork;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologySolution;
import org.tonet.studies.problem.NetworkInput;

/** Runs the reference cases of one kind, and prints a row for each. */
final class TopologyCases {
  /**
   * One case's outcome.
   *
   * @param value 0 without a topology
   */
  record Result(long value, Status status, long paper, long bestKnown) {}

  private TopologyCases() {}

  static List<Result> run(
      TopologyProblem.Task task,
      Solver<TopologyProblem, TopologySolution> solver,
      Limits limits,
      Options options,
      Report report) {
    report.paragraph(Cells.limits(limits));
    report.table(
        "Case", "Pairs", "Paper", "Best known", "Status", "Bound", "km", "Budget km", "Seconds");
    List<Result> results = new ArrayList<>();
    for (Inputs.Row row : Inputs.table("topology.csv")) {
      if (row.text("kind").equalsIgnoreCase(task.name()) && options.selects(name(row))) {
        NetworkInput input = Inputs.example(row.text("network"));
        TopologyProblem problem =
            new TopologyProblem(
                task,
                input.network(),
                Threat.of(row.number("failures")),
                input.candidates(task, false),
                input.flat().totalLength() * row.number("budget_percent") / 100,
                TopologyProblem.ANY_DEGREE);
        results.add(print(row, problem, Solved.topology(solver, problem, limits), report));
      }
    }
    summarise(results, report);
    return results;
  }

  private static String name(Inputs.Row row) {
    return row.text("network") + " " + row.text("budget_percent") + "% c=" + row.text("failures");
  }

  private static Result print(
      Inputs.Row row, TopologyProblem problem, Solved<TopologySolution> solved, Report report) {
    FlatNetwork flat = Inputs.example(row.text("network")).flat();
    Optional<Topology> topology = Optional.ofNullable(solved.solution().topology());
    Result result =
        new Result(
            topology.map(Topology::value).orElse(0L),
            solved.solution().status(),
            row.number("paper"),
            row.number("best_known"));
    if (solved.solution().bound() < result.bestKnown) {
      throw new IllegalStateException(name(row) + ": the bound lies below a known topology");
    }
    report.row(
        List.of(
            name(row),
            result.value > result.bestKnown ? "**" + result.value + "**" : result.value,
            result.paper,
            result.bestKnown,
            Cells.status(result.status),
            solved.solution().bound(),
            flat.kilometres(topology.map(Topology::length).orElse(0L)).toPlainString(),
            flat.kilometres(problem.budget()).toPlainString(),
            Cells.decimal(solved.seconds(), 1)));
    return result;
  }

  private static void summarise(List<Result> results, Report report) {
    report.paragraph(
        ("Of %s cases, %s are above the paper and %s below it, %s at the best known value or"
                + " above, %s above it (in bold), and %s proved.")
            .formatted(
                results.size(),
                results.stream().filter(r -> r.value > r.paper).count(),
                results.stream().filter(r -> r.value < r.paper).count(),
                results.stream().filter(r -> r.value >= r.bestKnown).count(),
                results.stream().filter(r -> r.value > r.bestKnown).count(),
                results.stream().filter(r -> r.status == Status.OPTIMAL).count()));
  }
}
