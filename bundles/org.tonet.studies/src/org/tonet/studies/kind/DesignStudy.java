package org.tonet.studies.kind;

import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.studies.problem.StudyInput;

/** Which new topology within a budget best survives the worst failure? */
final class DesignStudy extends BudgetStudy {
  DesignStudy(StudyInput input) {
    super(input);
  }

  @Override
  String sought(TopologyProblem problem) {
    boolean twoConnected = Requirement.of(problem) == Requirement.TWO_CONNECTED;
    return "design of the allowed links within the budget that keeps every pair in reach"
        + (twoConnected ? " after any one node fails" : "");
  }
}
