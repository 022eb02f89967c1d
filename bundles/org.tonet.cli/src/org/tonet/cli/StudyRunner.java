package org.tonet.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tonet.model.ResultStatus;
import org.tonet.model.query.Sweep.Combination;
import org.tonet.report.Printable;
import org.tonet.report.RunReport;
import org.tonet.studies.Outcome;
import org.tonet.studies.Plan;

/** Makes the runs of studies, and collects what fails. A failed run does not stop the others. */
final class StudyRunner {
  private final Console console;
  private final Interruption interruption;
  private final int threads;
  private final List<String> complaints = new ArrayList<>();

  StudyRunner(Console console, Interruption interruption, int threads) {
    this.console = console;
    this.interruption = interruption;
    this.threads = threads;
  }

  /** The outcomes in the order of the runs. After Ctrl-C, no further run starts. */
  List<Outcome> run(StudyFile file, Plan plan) {
    List<Outcome> outcomes = new ArrayList<>();
    for (Combination run : plan.runs()) {
      if (interruption.isRequested()) {
        break;
      }
      String title = plan.study().getName() + " (" + RunReport.describe(plan.parameters(run)) + ")";
      long start = System.nanoTime();
      try (Progress progress = new Progress(console, interruption, title)) {
        Outcome outcome = plan.run(run, threads, progress);
        outcomes.add(outcome);
        judge(file, outcome, title);
      } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
        String reason = Faults.describe(fault);
        outcomes.add(plan.abandoned(run, Duration.ofNanos(System.nanoTime() - start), reason));
        complaints.add(heading(file, plan.study(), title) + reason);
      }
    }
    return outcomes;
  }

  /** One message for each miss, missing solution and fault so far. */
  List<String> complaints() {
    return List.copyOf(complaints);
  }

  int status() {
    return complaints.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private void judge(StudyFile file, Outcome outcome, String title) {
    if (outcome.interrupted()) {
      return;
    }
    if (!outcome.hasSolution()) {
      String reason =
          outcome.result().getStatus() == ResultStatus.INFEASIBLE
              ? "it is proved that there is no solution"
              : "no solution was found, but one may exist. A longer 'time' may find it";
      complaints.add(heading(file, outcome.study(), title) + reason);
    }
    for (RunReport.Check check : file.report(outcome).checks()) {
      if (!check.met()) {
        complaints.add(heading(file, check.expectation(), title) + check.describe());
      }
    }
  }

  private static String heading(StudyFile file, EObject place, String title) {
    return Printable.line(file.file().place(place).label() + ": error: " + title + ": ");
  }
}
