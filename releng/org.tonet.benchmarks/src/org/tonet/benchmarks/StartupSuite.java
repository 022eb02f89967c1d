package org.tonet.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The first commands of the README, from start to exit, once the launcher has built. */
final class StartupSuite implements Suite {
  private static final String FILE = "examples/germany50.tonet";
  private static final int RUNS = 5;

  @Override
  public void run(Options options, Report report) {
    report.heading("Start-up");
    report.paragraph("The run of median time among " + RUNS + ", on " + FILE + ".");
    report.table("Command", "Seconds", "Peak MB");
    if (options.selects("run")) {
      Child run = measure("run", report);
      report.target(
          "startup: ./tonet run within 15 s and 1 GB",
          Cells.decimal(run.seconds(), 2) + " s, " + run.memory() + " MB",
          run.seconds() <= 15 && run.staysWithin(1024));
    }
    if (options.selects("check")) {
      Child check = measure("check", report);
      report.target(
          "startup: ./tonet check within 2 s",
          Cells.decimal(check.seconds(), 2) + " s",
          check.seconds() <= 2);
    }
  }

  private static Child measure(String command, Report report) {
    Child median =
        Stream.generate(() -> Child.run(List.of(Inputs.ROOT + "/tonet", command, FILE)))
            .limit(RUNS)
            .sorted(Comparator.comparingDouble(Child::seconds))
            .toList()
            .get(RUNS / 2);
    report.row(List.of("./tonet " + command, Cells.decimal(median.seconds(), 2), median.memory()));
    return median;
  }
}
