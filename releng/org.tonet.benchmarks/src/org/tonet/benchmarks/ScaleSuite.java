package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tonet.solvers.Limits;

/** Time and memory on backbones larger than the published ones. */
final class ScaleSuite implements Suite {
  private static final int CRITICAL_SECONDS = 20;
  private static final int UPGRADE_SECONDS = 55;

  @Override
  public void run(Options options, Report report) {
    critical(options, report);
    ScaleCase upgrade = new ScaleCase(ScaleCase.Kind.HARDEN, 200, 3);
    if (options.selects(upgrade.name())) {
      upgrade(upgrade, options.limits(UPGRADE_SECONDS), report);
    }
  }

  private static void critical(Options options, Report report) {
    Limits limits = options.limits(CRITICAL_SECONDS);
    report.heading("Critical nodes of synthetic backbones");
    report.paragraph(
        Cells.limits(limits)
            + " Gabriel graphs on random sites; a reach is 80% of the optical diameter."
            + " Each case runs in a cold JVM, whose peak resident memory includes the check.");
    report.table(
        "Case", "Links", "Pairs", "Lost to the reach", "Bound", "Status", "Seconds", "Peak MB");
    for (int nodes : List.of(100, 200, 500)) {
      for (ScaleCase.Kind kind : List.of(ScaleCase.Kind.UNLIMITED, ScaleCase.Kind.REACH)) {
        Stream.of(2, 3, 4, 6)
            .map(failures -> new ScaleCase(kind, nodes, failures))
            .filter(one -> options.selects(one.name()))
            .forEach(one -> print(one, one.run(limits), report));
      }
    }
  }

  private static void upgrade(ScaleCase one, Limits limits, Report report) {
    report.heading("Upgrade of a synthetic backbone");
    report.paragraph(
        Cells.limits(limits)
            + " The reach is 110% of the optical diameter, the budget 10% of the fibre."
            + " Both values are proved again.");
    report.table(
        "Case", "Before", "After", "Seconds", "Bound", "Status", "km", "Budget km", "Peak MB");
    ScaleCase.Result result = one.run(limits);
    print(one, result, report);
    long gain = Long.parseLong(result.cells().get(1)) - Long.parseLong(result.cells().get(0));
    String seconds = result.cells().get(2);
    report.target(
        "scale: a gain on 200 nodes against 3 failures within 60 s and 2 GB",
        gain + " pairs, " + seconds + " s, " + result.child().memory() + " MB",
        gain > 0 && Double.parseDouble(seconds) <= 60 && result.child().staysWithin(2048));
  }

  private static void print(ScaleCase one, ScaleCase.Result result, Report report) {
    List<String> cells = new ArrayList<>(List.of(one.name()));
    cells.addAll(result.cells());
    cells.add(result.child().memory());
    report.row(cells);
  }
}
