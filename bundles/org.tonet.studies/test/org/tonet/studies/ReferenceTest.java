package org.tonet.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tonet.studies.Models.number;
import static org.tonet.studies.Models.result;
import static org.tonet.studies.Models.runAll;
import static org.tonet.studies.Models.study;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Studies;

/**
 * The example networks against the figures of Barbosa, de Sousa and Agra: Design/Upgrade of a
 * Transparent Optical Network Topology Resilient to the Simultaneous Failure of its Critical Nodes.
 */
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
  @CsvSource({
    "germany50, 1036 711 640 496 415",
    "palmetto, 513 346 284 176 123",
    "missouri, 946 602 455 338 253"
  })
  void leavesThePublishedPairsAfterTwoToSixFailures(String example, String pairs) {
    Study study = weakest(example);
    String[] values = pairs.split(" ");
    List<String> published =
        IntStream.rangeClosed(2, 6).mapToObj(c -> c + ": " + values[c - 2] + " optimal").toList();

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
