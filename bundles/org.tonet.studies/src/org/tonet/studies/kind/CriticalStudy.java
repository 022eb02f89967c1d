package org.tonet.studies.kind;

import java.util.List;
import java.util.stream.IntStream;
import org.tonet.model.GroupValue;
import org.tonet.model.Method;
import org.tonet.model.ProtectSetting;
import org.tonet.model.Variant;
import org.tonet.model.VariantSetting;
import org.tonet.model.WorstSetting;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Sweep.Combination;
import org.tonet.model.query.Values;
import org.tonet.solvers.Solver;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.critical.BestCriticalSolver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.Outage;
import org.tonet.solvers.critical.milp.CompactMilpSolver;
import org.tonet.solvers.critical.milp.RowGenerationSolver;
import org.tonet.studies.problem.StudyInput;

/** Which nodes hurt most when they fail together? */
final class CriticalStudy implements Question {
  private final StudyInput input;

  CriticalStudy(StudyInput input) {
    this.input = input;
  }

  @Override
  public void addInputs(Fingerprint inputs) {
    inputs.addEach("protect", Studies.nodes(input.study(), ProtectSetting.class));
    Studies.setting(input.study(), WorstSetting.class)
        .ifPresent(worst -> inputs.add("worst", Integer.toString(worst.getCount())));
  }

  @Override
  public Answer answer(Combination run, Solving solving) {
    CriticalProblem problem = input.criticalProblem(run);
    CriticalSolution solution = solving.solve(solver(problem), problem);
    CriticalCheck.verify(problem, solution);

    List<Failure> failures = solution.failures();
    List<Outage> outages =
        failures.stream()
            .map(f -> Outages.checked(problem.network(), f, problem.threat().weights()))
            .toList();
    ResultFields fields =
        new ResultFields(input)
            .served(outages.get(0))
            .totals()
            .objective("bound", solution.bound())
            .critical(solution.worst().nodes())
            .damage(outages.get(0));
    if (input.has(WorstSetting.class)) {
      List<GroupValue> sets =
          IntStream.range(0, failures.size())
              .mapToObj(i -> group(failures.get(i), outages.get(i)))
              .toList();
      fields.add("worst", Values.list(sets));
    }
    return new Answer(solution.status(), fields.toList());
  }

  private GroupValue group(Failure failure, Outage outage) {
    return new ResultFields(input)
        .served(outage)
        .critical(failure.nodes())
        .damage(outage)
        .toGroup();
  }

  private Solver<CriticalProblem, CriticalSolution> solver(CriticalProblem problem) {
    if (Studies.method(input.study()) == Method.BEST) {
      return new BestCriticalSolver();
    }
    boolean rows =
        Studies.setting(input.study(), VariantSetting.class)
            .map(setting -> setting.getVariant() == Variant.ROWS)
            .orElse(problem.network().hasReach());
    return rows ? new RowGenerationSolver() : new CompactMilpSolver();
  }
}
