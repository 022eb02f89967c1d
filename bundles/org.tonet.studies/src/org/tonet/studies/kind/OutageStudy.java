package org.tonet.studies.kind;

import java.util.List;
import org.tonet.model.FailSetting;
import org.tonet.model.Node;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Sweep.Combination;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Status;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.critical.Outage;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.studies.problem.StudyInput;

/** What is left when the given nodes fail? */
final class OutageStudy implements Question {
  private final StudyInput input;
  private final List<Node> failing;

  OutageStudy(StudyInput input) {
    this.input = input;
    failing = Studies.nodes(input.study(), FailSetting.class);
  }

  @Override
  public void addInputs(Fingerprint inputs) {
    inputs.addEach("fail", failing);
  }

  @Override
  public Answer answer(Combination run, Solving solving) {
    Network network = input.network().network();
    PairWeights weights = input.weighting().weights();
    List<Integer> failed = input.network().numbers(failing);
    Outage outage = solving.timed(() -> new OutageEvaluator(network, weights).describe(failed));
    CriticalCheck.verify(network, failed, weights, outage);
    return new Answer(
        Status.OPTIMAL,
        new ResultFields(input)
            .served(outage)
            .totals()
            .objective("bound", outage.value())
            .critical(failed)
            .damage(outage)
            .toList());
  }
}
