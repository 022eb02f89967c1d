package org.tonet.studies.kind;

import java.util.List;
import org.tonet.model.GroupValue;
import org.tonet.model.query.Sweep.Combination;
import org.tonet.model.query.Values;
import org.tonet.solvers.check.TopologyCheck;
import org.tonet.solvers.topology.Frontier;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.cover.CoverFrontierSolver;
import org.tonet.studies.problem.StudyInput;

/** What is the least added fibre for each level of resilience? */
final class FrontierStudy extends BuildingStudy {
  FrontierStudy(StudyInput input) {
    super(input);
  }

  @Override
  public boolean hasPaperMethod() {
    return false;
  }

  @Override
  public Answer answer(Combination run, Solving solving) {
    TopologyProblem problem = input.topologyProblem(run);
    Frontier frontier = solving.solve(new CoverFrontierSolver(), problem);
    TopologyCheck.verify(problem, frontier);
    List<GroupValue> points = frontier.points().stream().map(p -> group(problem, p)).toList();
    ResultFields fields = new ResultFields(input);
    if (points.isEmpty()) {
      fields.note("Found no level whose worst failure could be proved in time.");
    } else {
      Topology strongest = frontier.points().get(points.size() - 1).topology();
      fields.served(Outages.checked(problem, strongest)).kilometres("km", strongest.length());
    }
    return new Answer(
        frontier.status(), fields.totals().add("points", Values.list(points)).toList());
  }

  private GroupValue group(TopologyProblem problem, Frontier.Point point) {
    Topology topology = point.topology();
    return new ResultFields(input)
        .served(Outages.checked(problem, topology))
        .critical(topology.worst().nodes())
        .built(topology)
        .kilometres("kmBound", point.lengthBound())
        .add("status", Values.text(Answer.inModel(point.status()).getLiteral()))
        .toGroup();
  }
}
