package org.tonet.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tonet.studies.Models.CHAIN;
import static org.tonet.studies.Models.number;
import static org.tonet.studies.Models.onChain;
import static org.tonet.studies.Models.result;
import static org.tonet.studies.Models.study;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tonet.model.Field;
import org.tonet.model.Study;
import org.tonet.model.TrafficSetting;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Sweep;
import org.tonet.studies.problem.NetworkInput;
import org.tonet.studies.problem.StudyException;
import org.tonet.studies.problem.StudyInput;

class StudyInputTest {
  @Test
  void candidatesAreThePairsWithALengthThatLightCanCross() {
    String lines =
        """
        reach 350 km  detour 1.5  forbid B -- D  node X
        candidate A -- E length 340 km  candidate X -- A length 5 km  candidate X -- B length 351 km
        """;

    assertEquals(
        List.of("A-C 300", "A-E 340", "A-X 5", "C-E 300"),
        candidates(onChain(lines, "upgrade", "failures 1 budget 10%")));
  }

  @Test
  void aDesignMayBuildItsOwnLinksAgainUnlessForbidden() {
    Study study =
        study(
            CHAIN
                + """
                  link A -- C length 222 km  candidate A -- E
                }
                network Later extends Net { forbid B -- C }
                study X: design on Later { failures 1  budget 100%  only candidates }
                """);

    assertEquals(List.of("A-B 100", "A-C 222", "A-E 400", "C-D 100", "D-E 100"), candidates(study));
  }

  @Test
  void aDemandBelowAllPairsReplacesIt() {
    List<Field> fields = result(outageUnder("all pairs 2  demand A -- B 0.5")).getFields();

    assertEquals("10.5", number(fields, "demand"));
    assertEquals("18.5", number(fields, "totalDemand"));
  }

  @Test
  void trafficOfNothingLeavesNothing() {
    assertEquals("0", number(result(outageUnder("demand A -- B 0")).getFields(), "demand"));
  }

  @Test
  void trafficThatCannotBeCountedExactlyIsRefusedAtItsSetting() {
    Study study = outageUnder("demand A -- B 1000000000  demand A -- C 0.000000001");

    StudyException refusal = assertThrows(StudyException.class, () -> new Plan(study));

    assertEquals(Studies.setting(study, TrafficSetting.class).orElseThrow(), refusal.place());
  }

  private static Study outageUnder(String demands) {
    return study(
        CHAIN
            + "} traffic T on Net { "
            + demands
            + " } study X: outage on Net { fail E traffic T }");
  }

  private static List<String> candidates(Study study) {
    StudyInput input = new StudyInput(study);
    NetworkInput network = input.network();
    return input.topologyProblem(Sweep.of(study).get(0)).candidates().stream()
        .map(
            link ->
                "%s-%s %s"
                    .formatted(
                        network.name(link.from()), network.name(link.to()), link.length() / 1000))
        .toList();
  }
}
