package org.tonet.workbench.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tonet.language.snapshot.Snapshot;

class ChartTest {
  @Test
  void aSweepRunsAlongItsLongestListWithALineForEachOtherValue() {
    StringBuilder results = new StringBuilder();
    for (int failures = 1; failures <= 2; failures++) {
      for (int budget = 10; budget <= 30; budget += 10) {
        results.append(
            result(
                "failures %d, budget %d km".formatted(failures, budget),
                "pairs: " + budget / failures));
      }
    }
    Chart chart = chart(results.toString()).orElseThrow();
    assertEquals("budget (km)", chart.across());
    assertEquals(
        List.of("failures 1", "failures 2"),
        chart.series().stream().map(Chart.Series::name).toList());
    assertEquals(
        List.of(10.0, 20.0, 30.0, 5.0, 10.0, 15.0),
        chart.dots().stream().map(Chart.Dot::y).toList());
  }

  @Test
  void fieldsThatNoStudyHasYetAreChartedByTheirShape() {
    Chart chart =
        chart(
                result(
                    "slots 3",
                    "served: 9  totalServed: 12  options: [{ served: 4  cost: 1 }, { served: 9  cost: 7 }]"))
            .orElseThrow();
    assertEquals(List.of("cost", "served"), List.of(chart.across(), chart.up()));
    assertEquals("4 of 12", chart.dots().get(0).row().amount("served"));
    assertTrue(chart.stepped());
  }

  @Test
  void oneRunMakesNoChart() {
    assertEquals(Optional.empty(), chart(result("failures 1", "pairs: 3")));
  }

  @Test
  void wholeNumbersGetWholeTicksEvenWhenAllAreEqual() {
    assertArrayEquals(new double[] {1, 2}, Axis.around(new double[] {1, 2}).ticks());
    assertArrayEquals(new double[] {7, 8}, Axis.around(new double[] {7, 7}).ticks());
    assertArrayEquals(
        new double[] {400, 600, 800, 1000, 1200}, Axis.around(new double[] {415, 1036}).ticks());
  }

  private static String result(String parameters, String fields) {
    return "result S for %s { status: optimal method: best seed: 1 inputs: \"\" %s }\n"
        .formatted(parameters, fields);
  }

  private static Optional<Chart> chart(String results) {
    String text = "network N { node A node B } study S: critical on N { failures 1 }\n" + results;
    return Chart.of(StudyRuns.in(Snapshot.of(Path.of("chart.tonet"), text), Map.of()).get(0));
  }
}
