package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Prints Markdown as the results come in, and the targets at the end. */
final class Report {
  private record Target(String aim, String measured, boolean isMet) {}

  private final List<Target> targets = new ArrayList<>();
  private final boolean isFullRun;

  /** A run of only some cases, or at another time limit, judges no target. */
  Report(boolean isFullRun) {
    this.isFullRun = isFullRun;
  }

  void heading(String title) {
    System.out.println("\n## " + title);
  }

  void paragraph(String text) {
    System.out.println("\n" + text);
  }

  void table(String... columns) {
    System.out.println();
    row(List.of(columns));
    row(Collections.nCopies(columns.length, "---"));
  }

  void row(List<?> cells) {
    System.out.println(
        cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  void target(String aim, String measured, boolean isMet) {
    targets.add(new Target(aim, measured, isMet));
  }

  /** The target that so many of the results pass a test. */
  <T> void countTarget(String aim, List<T> results, Predicate<T> test, int least) {
    long count = results.stream().filter(test).count();
    target(aim, count + " of " + results.size(), count >= least);
  }

  /** Prints the targets, and says whether none was missed. */
  boolean summarise() {
    heading("Targets");
    table("Target", "Measured", "Verdict");
    for (Target target : targets) {
      String verdict = target.isMet ? "met" : "**missed**";
      row(List.of(target.aim, target.measured, isFullRun ? verdict : "partial run, not judged"));
    }
    return !isFullRun || targets.stream().allMatch(Target::isMet);
  }
}
