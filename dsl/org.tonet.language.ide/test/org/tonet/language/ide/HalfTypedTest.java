package org.tonet.language.ide;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;

/** No service fails, or points outside the text, whatever is typed into or cut out of a file. */
class HalfTypedTest {
  private static final List<String> SLIPS =
      List.of(
          "",
          "",
          "\"",
          "{",
          "}",
          "/*",
          "\n",
          " link ",
          " node ",
          "-",
          ",",
          ".",
          "\\",
          "0",
          "9".repeat(25),
          "\uD83D\uDE00",
          "“",
          " x ",
          "\nimport ",
          "\u0000");

  private static String damaged(String text, int at, Random random) {
    int end =
        random.nextInt(6) == 0 ? text.length() : Math.min(text.length(), at + random.nextInt(12));
    return text.substring(0, at) + SLIPS.get(random.nextInt(SLIPS.size())) + text.substring(end);
  }

  @Test
  void servicesAnswerWithinTheText(@TempDir Path folder) throws IOException {
    String sample =
        Files.readString(
            Path.of(
                System.getProperty("tonet.root"),
                "dsl/org.tonet.language/test/cases/sample.tonet"));
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int at = random.nextInt(sample.length());
      String text = damaged(sample, at, random);
      ask(
          Snapshot.of(folder.resolve("a.tonet"), text),
          List.of(at, random.nextInt(text.length() + 1), text.length()));
    }
  }

  @Test
  void servicesAnswerWhileAnImportedFileIsHalfTyped(@TempDir Path folder) {
    String text =
        "import \"b.tonet\"\nnetwork M extends Net { link Trier -- Aachen }\nstudy S: outage on M { fail Trier }\n";
    List<Integer> offsets =
        Stream.of("b.tonet", "Net", "--", "Aachen", "Trier }")
            .map(text::indexOf)
            .collect(Collectors.toCollection(ArrayList::new));
    offsets.add(text.length());
    Random random = new Random(2);
    for (int at = 0; at < Marked.NET.length(); at++) {
      ask(
          Snapshot.of(
              folder.resolve("a.tonet"),
              text,
              Map.of(folder.resolve("b.tonet"), damaged(Marked.NET, at, random))),
          offsets);
    }
  }

  private static void ask(Snapshot snapshot, List<Integer> offsets) {
    String text = snapshot.text();
    List<Region> regions = new ArrayList<>();
    EditorServices.highlights(text).forEach(highlight -> regions.add(highlight.region()));
    EditorServices.folding(snapshot).forEach(fold -> regions.add(fold.region()));
    EditorServices.outline(snapshot).forEach(item -> regions.add(item.region()));
    for (Finding finding : snapshot.findings()) {
      regions.add(finding.region());
      EditorServices.quickFixes(snapshot, finding)
          .forEach(
              fix ->
                  assertNotEquals(text, Replacement.apply(text, fix.replacements()), fix.title()));
    }
    for (int offset : offsets) {
      EditorServices.complete(snapshot, offset)
          .forEach(proposal -> assertTrue(proposal.region().touches(offset)));
      EditorServices.hover(snapshot, offset).ifPresent(hover -> regions.add(hover.region()));
      EditorServices.definition(snapshot, offset).ifPresent(found -> regions.add(found.origin()));
    }
    regions.forEach(
        region ->
            assertTrue(
                region.start() >= 0 && region.length() >= 0 && region.end() <= text.length(),
                text));
  }
}
