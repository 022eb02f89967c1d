package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.exact.ExactCriticalSolver;

/** The exact search against the MILPs, side by side on the published networks. */
final class CriticalSuite implements Suite {
  private static final int CAP_SECONDS = 12;
  private static final double WARM_UP_SECONDS = 0.5;
  private static final double SAMPLE_SECONDS = 0.3;
  private static final int LEAST_SAMPLES = 3;

  private record Case(String name, CriticalProblem problem, long published) {
    CriticalProblem problem(Baseline baseline) {
      return baseline == Baseline.ROW_GENERATION
          ? problem
          : new CriticalProblem(problem.network().withoutReach(), problem.threat());
    }
  }

  /** The seconds of both sides. A capped baseline had not finished by then. */
  private record Times(double search, double baseline, boolean isCapped) {
    double ratio() {
      return baseline / search;
    }
  }

  @Override
  public void run(Options options, Report report) {
    List<Case> cases =
        Inputs.table("topology.csv").stream()
            .filter(row -> row.text("kind").equals("original"))
            .map(CriticalSuite::caseOf)
            .filter(one -> options.selects(one.name))
            .toList();
    // SCIP and HiGHS branch on one thread, so only that count is the same for all.
    Limits limits = options.limits(CAP_SECONDS).withThreads(options.threads().orElse(1));
    if (!cases.isEmpty()) {
      Arrays.stream(Baseline.values()).forEach(each -> compare(each, cases, limits, report));
    }
  }

  private static Case caseOf(Inputs.Row row) {
    int failures = row.number("failures");
    return new Case(
        row.text("network") + " c=" + failures,
        new CriticalProblem(Inputs.example(row.text("network")).network(), Threat.of(failures)),
        row.number("paper"));
  }

  private static void compare(Baseline baseline, List<Case> cases, Limits limits, Report report) {
    report.heading("Critical nodes " + baseline.title());
    report.paragraph(
        Cells.limits(limits)
            + " Both sides are warmed up, and the search's time is a median. A back end marked >"
            + " was cut off, at that limit or once slower than another. The ratio is against the"
            + " fastest back end of each case; ≥ means that none finished.");
    report.table("Case", "Pairs", "Search ms", "CP-SAT s", "SCIP s", "HiGHS s", "Ratio");
    Race race = new Race(baseline, limits);
    race.warmUp(cases.get(0).problem(baseline));
    cases.forEach(one -> medianSeconds(one.problem(baseline), limits, WARM_UP_SECONDS));
    List<Times> times = new ArrayList<>();
    for (Case one : cases) {
      CriticalProblem problem = one.problem(baseline);
      long pairs = Solved.exactValue(problem.network(), problem.threat());
      if (baseline == Baseline.ROW_GENERATION) {
        Solved.requireEqual(one.published, pairs, one.name);
      }
      double search = medianSeconds(problem, limits, SAMPLE_SECONDS);
      Race.Result result = race.run(problem, pairs);
      Times both = new Times(search, result.fastest(), !result.isFinished());
      times.add(both);
      List<Object> cells =
          new ArrayList<>(List.of(one.name, pairs, Cells.decimal(1e3 * search, 3)));
      cells.addAll(result.cells());
      cells.add(ratio(both.ratio(), both.isCapped));
      report.row(cells);
    }
    judge(baseline, times, report);
  }

  private static double medianSeconds(CriticalProblem problem, Limits limits, double duration) {
    List<Double> samples = new ArrayList<>();
    double total = 0;
    while (total < duration || samples.size() < LEAST_SAMPLES) {
      Solved<CriticalSolution> solved = Solved.time(new ExactCriticalSolver(), problem, limits);
      if (solved.solution().status() != Status.OPTIMAL) {
        throw new IllegalStateException("The exact search ran out of time: raise --time");
      }
      samples.add(solved.seconds());
      total += solved.seconds();
    }
    Collections.sort(samples);
    return samples.get(samples.size() / 2);
  }

  private static void judge(Baseline baseline, List<Times> times, Report report) {
    boolean isCapped = times.stream().anyMatch(Times::isCapped);
    double search = times.stream().mapToDouble(Times::search).sum();
    double fastest = times.stream().mapToDouble(Times::baseline).sum();
    double mean =
        Math.exp(times.stream().mapToDouble(t -> Math.log(t.ratio())).average().orElse(0));
    report.paragraph(
        "In total the search took %s ms and the fastest back ends %s s. The least ratio is %s."
            .formatted(
                Cells.decimal(1e3 * search, 2),
                Cells.decimal(fastest, 1),
                Cells.decimal(times.stream().mapToDouble(Times::ratio).min().orElse(0), 0)));
    String aim = "critical, " + baseline.title() + ": " + baseline.target() + " times faster";
    double total = fastest / search;
    report.target(aim + " in total", ratio(total, isCapped), total >= baseline.target());
    report.target(aim + " in the geometric mean", ratio(mean, isCapped), mean >= baseline.target());
  }

  private static String ratio(double ratio, boolean isLowerBound) {
    return (isLowerBound ? "≥ " : "") + Cells.decimal(ratio, 0);
  }
}
