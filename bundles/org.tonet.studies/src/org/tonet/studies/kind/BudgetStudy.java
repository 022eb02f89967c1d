package org.tonet.studies.kind;

import org.tonet.model.IterationsSetting;
import org.tonet.model.Method;
import org.tonet.model.Oracle;
import org.tonet.model.OracleSetting;
import org.tonet.model.Study;
import org.tonet.model.VariantSetting;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Sweep.Combination;
import org.tonet.model.query.Values;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.check.TopologyCheck;
import org.tonet.solvers.critical.milp.Backend;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologySolution;
import org.tonet.solvers.topology.cover.CoverTopologySolver;
import org.tonet.solvers.topology.paper.PaperTopologySolver;
import org.tonet.solvers.topology.paper.Variant;
import org.tonet.studies.problem.StudyInput;

/** A study that finds the one best topology within a budget. */
abstract class BudgetStudy extends BuildingStudy {
  BudgetStudy(StudyInput input) {
    super(input);
  }

  /** What was sought in vain, to follow the word "no". */
  abstract String sought(TopologyProblem problem);

  @Override
  public final Answer answer(Combination run, Solving solving) {
    TopologyProblem problem = input.topologyProblem(run);
    TopologySolution solution = solving.solve(solver(), problem);
    TopologyCheck.verify(problem, solution);

    ResultFields fields = new ResultFields(input);
    Topology topology = solution.topology();
    if (topology != null) {
      fields
          .served(Outages.checked(problem, topology))
          .totals()
          .objective("bound", solution.bound())
          .critical(topology.worst().nodes())
          .built(topology);
    } else if (solution.status() == Status.INFEASIBLE) {
      fields.add("note", Values.text("It is proved that there is no " + sought(problem) + "."));
    } else {
      fields
          .objective("bound", solution.bound())
          .add("note", Values.text("Found no " + sought(problem) + ", but one may exist."));
    }
    return new Answer(solution.status(), fields.toList());
  }

  private Solver<TopologyProblem, TopologySolution> solver() {
    return Studies.method(input.study()) == Method.BEST ? new CoverTopologySolver() : paperSolver();
  }

  private PaperTopologySolver paperSolver() {
    Study study = input.study();
    boolean milp =
        Studies.setting(study, OracleSetting.class)
            .filter(setting -> setting.getOracle() == Oracle.MILP)
            .isPresent();
    PaperTopologySolver solver =
        milp ? new PaperTopologySolver().withMilp(Backend.DEFAULT) : new PaperTopologySolver();
    return Studies.setting(study, VariantSetting.class)
        .map(setting -> narrow(solver, setting))
        .orElse(solver);
  }

  private PaperTopologySolver narrow(PaperTopologySolver solver, VariantSetting setting) {
    if (setting.getVariant() != org.tonet.model.Variant.MULTISTART) {
      return solver.withVariant(Variant.valueOf(setting.getVariant().getLiteral()));
    }
    return solver.withMultiStart(
        Studies.setting(input.study(), IterationsSetting.class)
            .map(IterationsSetting::getCount)
            .orElse(PaperTopologySolver.DEFAULT_ITERATIONS));
  }
}
