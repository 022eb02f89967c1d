package org.tonet.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.tonet.studies.Models.CHAIN;
import static org.tonet.studies.Models.number;
import static org.tonet.studies.Models.onChain;
import static org.tonet.studies.Models.runAll;
import static org.tonet.studies.Models.study;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonet.model.Result;

class PlanTest {
  private static final String UPGRADE =
      CHAIN + "} study X: upgrade on Net { failures 1  budget 200 km }";

  @Test
  void theSettingWrittenFirstChangesMostSlowly() {
    Plan plan = new Plan(onChain("", "upgrade", "budget 50%, 10 km  failures 2, 1"));

    assertEquals(
        List.of("200/2", "200/1", "10/2", "10/1"),
        plan.runs().stream()
            .map(plan::parameters)
            .map(fields -> number(fields, "budget") + "/" + number(fields, "failures"))
            .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "pairs >= 2, true", "pairs > 2, false", "pairs <= 1.5, false", "pairs < 3, true",
    "pairs = 2.0, true", "pairs != 2, false", "failures = 1, true", "seconds < 1000, true"
  })
  void holdsExpectationsAgainstTheRun(String expectation, boolean met) {
    Outcome outcome = runAll(onChain("", "critical", "failures 1 expect " + expectation)).get(0);

    assertEquals(met, outcome.verdicts().get(0).isMet());
  }

  @Test
  void aNumberThatTheRunLacksIsAMiss() {
    Outcome outcome = runAll(onChain("", "design", "failures 1 budget 1 km expect km <= 5")).get(0);

    assertFalse(outcome.verdicts().get(0).isMet());
  }

  @ParameterizedTest
  @CsvSource({
    "link A -- B, /* new */ link  B--A",
    "failures 1, failures 1..2 expect pairs > 1",
    "budget 200 km, budget 50%",
    "(100 km, (100000.0 m",
    "failures 1, failures 1 method best"
  })
  void theFingerprintIgnoresHowThingsAreWritten(String before, String after) {
    assertEquals(fingerprint(UPGRADE), fingerprint(UPGRADE.replace(before, after)));
  }

  @ParameterizedTest
  @CsvSource({
    "link A -- B, link A -- B length 101 km",
    "link A -- B, link A -- B reach 900 km",
    "link A -- B, link A -- B forbid A -- C",
    "link A -- B, link A -- B candidate A -- C length 1 km",
    "link A -- B, link A -- B node F",
    "failures 1, failures 2",
    "failures 1, failures 1 protect A",
    "failures 1, failures 1 seed 7",
    "failures 1, failures 1 max degree 3",
    "failures 1, failures 1 method paper",
    "budget 200 km, budget 201 km"
  })
  void theFingerprintFollowsEveryInput(String before, String after) {
    assertNotEquals(fingerprint(UPGRADE), fingerprint(UPGRADE.replace(before, after)));
  }

  @Test
  void storedFingerprintsStayValid() {
    assertEquals("c1b421d155ced503", fingerprint(UPGRADE));
  }

  @Test
  void aRunThatWasCutShortKeepsItsStoredResult() {
    Plan plan = new Plan(onChain("", "critical", "failures 1..3"));
    List<Outcome> earlier = runAll(plan.study());
    List<Result> stored = earlier.stream().map(Outcome::toStore).toList();
    Outcome cut = new Outcome(plan.study(), earlier.get(1).result(), Duration.ZERO, true);

    List<Result> kept = plan.toStore(List.of(earlier.get(0), cut), stored);

    assertNotEquals(stored.get(0), kept.get(0));
    assertEquals(stored.subList(1, 3), kept.subList(1, 3));
    assertEquals(1, plan.toStore(List.of(earlier.get(0), cut), List.of()).size());
  }

  private static String fingerprint(String text) {
    Plan plan = new Plan(study(text));
    return plan.fingerprint(plan.runs().get(0));
  }
}
