package org.tonet.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tonet.studies.Models.number;
import static org.tonet.studies.Models.result;
import static org.tonet.studies.Models.runAll;
import static org.tonet.studies.Models.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Studies;

/** The example networks against the published figures. */
class ReferenceTest {
  private static final Path ROOT = Path.of(System.getProperty("tonet.root"));

  @ParameterizedTest
  @CsvSource({"germany50, 50, 88, 8859", "palmetto, 45, 64, 4286", "missouri, 64, 80, 4005"})
  void hasThePublishedSize(String example, int nodes, int links, long kilometres) {
    FlatNetwork network = FlatNetwork.of(weakest(example).getNetwork());

    assertEquals(nodes, network.nodes().size());
    assertEquals(links, network.links().size());
    assertEquals(kilometres, network.totalLength());
  }

  @ParameterizedTest
  @ValueSource(strings = {"germany50", "palmetto", "missouri"})
  void leavesThePublishedPairs(String example) throws IOException {
    Path table = ROOT.resolve("../shared/reference/topology.csv");
    assumeTrue(Files.exists(table), "needs " + table);
    Study study = weakest(example);
    String prefix = study.getNetwork().getName() + ",original,0,";
    List<String> published =
        Files.readAllLines(table).stream()
            .filter(row -> row.startsWith(prefix))
            .map(row -> row.split(",", -1))
            .map(cells -> cells[3] + ": " + cells[4] + " optimal")
            .toList();

    assertEquals(5, published.size());
    assertEquals(published, runAll(study).stream().map(ReferenceTest::summary).toList());
  }

  private static String summary(Outcome outcome) {
    Result result = outcome.result();
    return "%s: %s %s"
        .formatted(
            number(result.getParameters(), "failures"),
            number(result.getFields(), "pairs"),
            result.getStatus().getLiteral());
  }

  private static Study weakest(String example) {
    Path file = ROOT.resolve("examples/" + example + ".tonet");
    return Studies.in(Models.LANGUAGE.load(file).model()).get(0);
  }
}
