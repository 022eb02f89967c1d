package org.tonet.studies;

import org.tonet.model.IterationsSetting;
import org.tonet.model.OracleSetting;
import org.tonet.model.Study;
import org.tonet.model.TimeSetting;
import org.tonet.model.Traffic;
import org.tonet.model.TrafficSetting;
import org.tonet.model.VariantSetting;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Quantities;
import org.tonet.model.query.Studies;
import org.tonet.studies.kind.Fingerprint;
import org.tonet.studies.problem.StudyInput;

/** The inputs that a study of any kind has: its network, its traffic and its method. */
final class CommonInputs {
  private CommonInputs() {}

  static Fingerprint of(StudyInput input) {
    Fingerprint inputs = new Fingerprint();
    Study study = input.study();
    inputs.add("kind", study.getKind().getLiteral());
    addNetwork(inputs, input.network().flat());
    Studies.setting(study, TrafficSetting.class)
        .ifPresent(setting -> addTraffic(inputs, setting.getTraffic()));
    addMethod(inputs, study);
    return inputs;
  }

  private static void addNetwork(Fingerprint inputs, FlatNetwork flat) {
    inputs.addEach("node", flat.nodes());
    flat.links().forEach(link -> inputs.add("link", link, flat.kilometres(flat.length(link))));
    flat.reach().ifPresent(reach -> inputs.add("reach", flat.kilometres(reach)));
    inputs.add("delta", flat.kilometres(flat.delta()));
  }

  private static void addTraffic(Fingerprint inputs, Traffic traffic) {
    inputs.add("traffic");
    traffic.getAllPairs().forEach(all -> inputs.add("all pairs", all.getAmount()));
    traffic.getDemands().forEach(demand -> inputs.add("demand", demand, demand.getAmount()));
  }

  private static void addMethod(Fingerprint inputs, Study study) {
    inputs.add("method", Studies.method(study).getLiteral());
    inputs.add("seed", Long.toString(Plan.seed(study)));
    Studies.setting(study, TimeSetting.class)
        .ifPresent(time -> inputs.add("time", Quantities.seconds(time)));
    Studies.setting(study, VariantSetting.class)
        .ifPresent(setting -> inputs.add("variant", setting.getVariant().getLiteral()));
    Studies.setting(study, OracleSetting.class)
        .ifPresent(setting -> inputs.add("oracle", setting.getOracle().getLiteral()));
    Studies.setting(study, IterationsSetting.class)
        .ifPresent(setting -> inputs.add("iterations", Integer.toString(setting.getCount())));
  }
}
