package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Pins whole outputs. A case is a title after ===, a source, and its diagnostics after ---. */
class DiagnosticsTest {
  static Stream<Arguments> cases() {
    return Stream.of("syntax.txt", "networks.txt", "studies.txt")
        .flatMap(name -> Stream.of(Fixtures.read(name).split("(?m)^=== ")).skip(1))
        .map(text -> Arguments.of((Object[]) text.split("(?m)^---\n|(?<=\\A.{1,80})\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void reportsExactly(String title, String source, String expected) {
    assertEquals(
        expected.strip(),
        Fixtures.render(Fixtures.LANGUAGE.load(Fixtures.FILE, source)).strip(),
        title);
  }

  @Test
  void damagedFilesGetPlacedMessagesInPlainWords() {
    List<String> sample =
        Fixtures.tokens(Fixtures.SAMPLE).stream().filter(token -> !token.startsWith("/")).toList();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 300; round++) {
      List<String> tokens = new ArrayList<>(sample);
      int place = random.nextInt(tokens.size());
      String other = sample.get(random.nextInt(sample.size()));
      tokens.set(place, List.of("", other, other + " " + tokens.get(place)).get(round % 3));
      String text = String.join(" ", tokens).replace(" . ", ".").replace(" - ", " -");
      LoadedFile file = Fixtures.LANGUAGE.load(Fixtures.FILE, text);
      refused += file.hasErrors() ? 1 : 0;
      for (Diagnostic found : file.diagnostics()) {
        assertNotNull(found.code(), text);
        assertEquals(1, found.place().line(), text);
        assertFalse(
            found.message().matches(".*(RULE_|EOF|viable|mismatched|Exception|null).*"),
            found.render());
      }
    }
    assertTrue(refused > 200, "refused " + refused);
  }

  @Test
  void cutsALongLineAroundTheFault() {
    String text = "/*" + "x".repeat(5000) + "*/ netwrok /*" + "y".repeat(5000) + "*/";
    List<String> lines =
        Fixtures.render(Fixtures.LANGUAGE.load(Fixtures.FILE, text)).lines().toList();
    assertTrue(lines.get(1).length() < 200);
    assertEquals(lines.get(1).indexOf("netwrok"), lines.get(2).indexOf("^^^^^^^"));
  }

  @Test
  void keepsControlCharactersFromTheTerminal() {
    String output =
        Fixtures.render(
            Fixtures.LANGUAGE.load(Fixtures.FILE, "network A extends \"\\u001B[2J\\n\" {}"));
    assertTrue(output.contains("unknown network '?[2J?'"), output);
  }
}
