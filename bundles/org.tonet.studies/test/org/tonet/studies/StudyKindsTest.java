package org.tonet.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.studies.Models.CHAIN;
import static org.tonet.studies.Models.column;
import static org.tonet.studies.Models.items;
import static org.tonet.studies.Models.names;
import static org.tonet.studies.Models.number;
import static org.tonet.studies.Models.onChain;
import static org.tonet.studies.Models.result;
import static org.tonet.studies.Models.runAll;
import static org.tonet.studies.Models.study;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.model.Field;
import org.tonet.model.Result;
import org.tonet.model.ResultStatus;
import org.tonet.model.query.Values;

class StudyKindsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"", "method paper", "method paper variant rows", "method paper variant compact"})
  void theMiddleOfAChainIsCritical(String method) {
    Result result = result(onChain("", "critical", "failures 1 " + method));

    assertEquals(ResultStatus.OPTIMAL, result.getStatus());
    assertEquals(List.of("C"), names(result.getFields(), "critical"));
    assertEquals("2", number(result.getFields(), "pairs"));
    assertEquals("2", number(result.getFields(), "bound"));
    assertEquals("10", number(result.getFields(), "totalPairs"));
  }

  @Test
  void aProtectedNodeNeverFails() {
    Result result = result(onChain("", "critical", "failures 1 protect B, C"));

    assertEquals(List.of("D"), names(result.getFields(), "critical"));
  }

  @Test
  void listsTheWorstSetsWithWhatTheReachCosts() {
    List<Field> fields =
        result(onChain("reach 200 km", "critical", "failures 1 worst 4")).getFields();

    assertEquals(List.of("2", "3", "3", "5"), column(fields, "worst", "pairs"));
    assertEquals(List.of("0", "0", "0", "1"), column(fields, "worst", "pairsLostToReach"));
  }

  @Test
  void anOutageCountsDeltaAtEachNodeThatIsPassed() {
    List<Field> fields = result(onChain("reach 200 km delta 1 km", "outage", "fail A")).getFields();

    assertEquals("3", number(fields, "pairs"));
    assertEquals("3", number(fields, "pairsLostToReach"));
    assertEquals(1, items(fields, "components").size());
  }

  @Test
  void trafficDecidesWhilePairsStayACount() {
    Result result =
        result(
            study(
                CHAIN
                    + """
                    } traffic T on Net { all pairs 0.25  demand A -- B 7.5 }
                    study X: critical on Net { failures 1  traffic T }
                    """));

    assertEquals(List.of("B"), names(result.getFields(), "critical"));
    assertEquals("3", number(result.getFields(), "pairs"));
    assertEquals("0.75", number(result.getFields(), "demand"));
    assertEquals("0.75", number(result.getFields(), "bound"));
    assertEquals("9.75", number(result.getFields(), "totalDemand"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method paper"})
  void anUpgradeClosesTheRing(String method) {
    List<Field> fields =
        result(onChain("", "upgrade", "failures 1 budget 100% " + method)).getFields();

    assertTrue(Integer.parseInt(number(fields, "pairs")) >= (method.isEmpty() ? 6 : 3));
    assertTrue(Integer.parseInt(number(fields, "km")) <= 400);
    assertFalse(items(fields, "links").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"variant S1", "variant M2 oracle milp", "variant multistart iterations 3"})
  void everyPublishedVariantCanBeChosen(String settings) {
    Result result =
        result(onChain("", "upgrade", "failures 1 budget 100% method paper " + settings));

    assertEquals("paper", result.getMethod());
    assertFalse(items(result.getFields(), "links").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"upgrade", "design"})
  void tellsWhatTheNetworkLeavesAsItStands(String kind) {
    String settings = "failures 1 budget 200% expect pairsBefore = 2 expect totalPairs = 10";
    Outcome outcome = runAll(onChain("", kind, settings)).get(0);

    assertEquals("6", number(outcome.result().getFields(), "pairs"));
    assertEquals(List.of(true, true), outcome.verdicts().stream().map(Verdict::isMet).toList());
  }

  @Test
  void theValueBeforeAnUpgradeHonoursTrafficAndProtection() {
    String text =
        """
        } traffic T on Net { all pairs 0.25  demand A -- B 7.5 }
        study X: upgrade on Net { failures 1  budget 50%  traffic T  protect A, B }
        """;
    List<Field> fields = result(study(CHAIN + text)).getFields();

    assertEquals("2", number(fields, "pairsBefore"));
    assertEquals("7.75", number(fields, "demandBefore"));
  }

  @Test
  void aDesignListsItsWholeTopology() {
    List<Field> fields = result(onChain("", "design", "failures 1 budget 100%")).getFields();

    assertEquals(4, items(fields, "links").size());
    assertEquals("400", number(fields, "km"));
  }

  @Test
  void aDesignThatCannotConnectIsProvedImpossible() {
    Outcome outcome = runAll(onChain("", "design", "failures 1 budget 399 km")).get(0);

    assertEquals(ResultStatus.INFEASIBLE, outcome.result().getStatus());
    assertFalse(outcome.hasSolution());
    assertTrue(Values.find(outcome.result().getFields(), "note").isPresent());
  }

  @Test
  void aFrontierTakesMethodPaperButNamesTheMethodThatRan() {
    assertEquals("best", result(onChain("", "frontier", "failures 1 method paper")).getMethod());
  }

  @Test
  void aFrontierRisesFromNothingToTheRing() {
    List<Field> fields = result(onChain("", "frontier", "failures 1")).getFields();

    assertEquals(List.of("2", "3", "6"), column(fields, "points", "pairs"));
    assertEquals(List.of("0", "200", "400"), column(fields, "points", "km"));
  }
}
