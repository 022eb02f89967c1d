package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputLimitsTest {
  @Test
  void refusesALargeFile() {
    assertEquals(List.of(IssueCodes.LIMIT), codes(" ".repeat(InputLimits.FILE_BYTES + 1)));
  }

  @Test
  void refusesTooManyNodes() {
    assertEquals(
        List.of(IssueCodes.LIMIT),
        codes("network N {" + " node A".repeat(InputLimits.NODES + 1) + "}"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[", "{ x: ", "[{ x: "})
  void refusesDeepNestingBeforeTheStackOverflows(String opener) {
    assertEquals(
        List.of(IssueCodes.LIMIT),
        codes(
            "result S { status: optimal method: best seed: 1 inputs: \"\" x: "
                + opener.repeat(100_000)));
  }

  @Test
  void manyUnclosedBlocksAreNoNesting() {
    assertEquals(List.of(IssueCodes.UNCLOSED), codes("network N {\n".repeat(50)));
  }

  @Test
  void refusesALongLineOfAncestors() {
    String text =
        "network N0 {}"
            + repeat(
                InputLimits.ANCESTORS + 1, i -> "network N" + (i + 1) + " extends N" + i + " {}");
    assertEquals(List.of(IssueCodes.LIMIT), codes(text));
  }

  @Test
  void topologyStudiesTakeFewerNodes() {
    String study = "study S: frontier on N { failures 1 }";
    assertEquals(List.of(), codes(chain(InputLimits.TOPOLOGY_NODES, "") + study));
    assertEquals(
        List.of(IssueCodes.LIMIT), codes(chain(InputLimits.TOPOLOGY_NODES + 1, "") + study));
  }

  @Test
  void validatesALargeNetwork() {
    assertEquals(List.of(IssueCodes.NOT_TRANSPARENT), codes(chain(12_000, "reach 11998 km")));
  }

  @Test
  void stopsListingErrors() {
    List<String> codes = codes(chain(500, "").replace("-- N", "-- Q"));
    assertEquals(InputLimits.DIAGNOSTICS + 1, codes.size());
    assertEquals(IssueCodes.TOO_MANY_ISSUES, codes.get(InputLimits.DIAGNOSTICS));
  }

  private static String chain(int nodes, String settings) {
    return "network N { "
        + settings
        + "\n"
        + repeat(nodes, i -> "node N" + i + " at (" + i + " km, 0 km)")
        + repeat(nodes - 1, i -> "link N" + i + " -- N" + (i + 1))
        + "}";
  }

  private static String repeat(int count, Function<Integer, String> line) {
    return IntStream.range(0, count)
        .mapToObj(i -> line.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static List<String> codes(String text) {
    return Fixtures.codes(Fixtures.LANGUAGE.load(Fixtures.FILE, text));
  }
}
