package org.tonet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonet.language.Diagnostic;
import org.tonet.language.LoadedFile;
import org.tonet.language.text.Words;
import org.tonet.model.Expectation;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.query.Studies;
import org.tonet.report.RunReport;
import org.tonet.studies.Outcome;
import org.tonet.studies.Plan;
import org.tonet.studies.Verdict;
import org.tonet.studies.problem.StudyException;

/**
 * A loaded file with its studies made ready to run.
 *
 * @param plans none where the file has errors
 * @param diagnostics the language's, and the errors of studies that no solver can take
 */
record StudyFile(LoadedFile file, List<Plan> plans, List<Diagnostic> diagnostics) {
  private static final String BEYOND_SOLVERS = "study.beyond-solvers";
  private static final String STALE_RESULT = "result.stale";

  static StudyFile of(LoadedFile file) {
    List<Plan> plans = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>(file.diagnostics());
    for (Study study : file.hasErrors() ? List.<Study>of() : Studies.in(file.model())) {
      try {
        plans.add(new Plan(study));
      } catch (StudyException e) {
        diagnostics.add(
            Diagnostic.error(BEYOND_SOLVERS, file.place(e.place()), e.problem(), e.fix()));
      }
    }
    return new StudyFile(file, plans, diagnostics);
  }

  Path path() {
    return file.path();
  }

  boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  List<Result> stored(Plan plan) {
    return Studies.results(file.model(), plan.study().getName());
  }

  /** One warning for all of a study's stored results whose inputs have changed. */
  Optional<Diagnostic> staleWarning(Plan plan) {
    List<Result> stale = plan.stale(stored(plan));
    if (stale.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Diagnostic(
            Diagnostic.Severity.WARNING,
            STALE_RESULT,
            file.place(stale.get(0)),
            "study %s has %s: its network, traffic or settings have changed since"
                .formatted(
                    Words.quote(plan.study().getName()), Words.count(stale.size(), "stale result")),
            "run the study again with --write"));
  }

  RunReport report(Outcome outcome) {
    return new RunReport(
        path().toString(),
        outcome.study(),
        outcome.result(),
        outcome.seconds(),
        outcome.interrupted(),
        outcome.verdicts().stream().map(this::check).toList());
  }

  private RunReport.Check check(Verdict verdict) {
    Expectation expectation = verdict.expectation();
    return new RunReport.Check(
        expectation, file.place(expectation).line(), verdict.actual(), verdict.isMet());
  }
}
