package org.tonet.language.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.language.edit.Editing.apply;
import static org.tonet.language.edit.Editing.refusal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.StudyKind;
import org.tonet.model.query.Studies;

class NewDeclarationsTest {
  private static final String NET =
      """
      network Net {
          reach 900 km
          node A at (0 km, 0 km)  node B at (30 km, 40 km)  node "C 1" at (60 km, 0 km)  node D
          link A -- B length 70 km  link B -- "C 1"  link D -- A length 9 km
          candidate D -- B length 12 km  candidate D -- "C 1" length 13 km
      }
      """;

  private static String study(String kind, String fields) {
    return "study S: "
        + kind
        + " on Net { failures 1  budget 50% }\n"
        + "result S { status: optimal  method: best  seed: 1  inputs: \"\"  "
        + fields
        + " }\n";
  }

  private static Edit applying(String text, OptionalInt point) {
    return new Edit.ApplyResult(
        Studies.results(Editing.snapshot(text).model(), "S").get(0), point, "New net");
  }

  @Test
  void anUpgradeExtendsItsNetwork() throws Exception {
    String study = study("upgrade", "links: [A -- \"C 1\" length 60 km, B -- D length 12 km]");
    assertEquals(
        NET
            + "\nnetwork \"New net\" extends Net {\n    link A -- \"C 1\"\n    link B -- D\n}\n"
            + study,
        apply(NET + study, applying(NET + study, OptionalInt.empty())));
  }

  @Test
  void aDesignStandsAlone() throws Exception {
    String study =
        study(
            "design",
            "links: [A -- B length 70 km, A -- \"C 1\" length 60 km, B -- D length 12 km]");
    String designed =
        """

        network "New net" {
            reach 900 km

            node A at (0 km, 0 km)
            node B at (30 km, 40 km)
            node "C 1" at (60 km, 0 km)
            node D

            link A -- B length 70 km
            link A -- "C 1"
            link B -- D length 12 km

            candidate D -- "C 1" length 13 km
        }
        """;
    assertEquals(
        NET + designed + study, apply(NET + study, applying(NET + study, OptionalInt.empty())));
  }

  @Test
  void appliesAPointOfAFrontier() throws Exception {
    String text =
        NET
            + study(
                "frontier",
                "points: [{ links: [] }, { links: [B -- D] }, { links: [A -- \"C 1\"] }]");
    assertTrue(
        apply(text, applying(text, OptionalInt.of(1)))
            .contains("extends Net {\n    link B -- D\n}"));
    assertTrue(
        apply(text, applying(text, OptionalInt.empty()))
            .contains("extends Net {\n    link A -- \"C 1\"\n}"));
    assertEquals(
        "This result has no links to build.", refusal(text, applying(text, OptionalInt.of(0))));
    assertEquals("The frontier has no point 4.", refusal(text, applying(text, OptionalInt.of(3))));
  }

  @Test
  void refusesStaleResults() {
    String unknown = NET + study("upgrade", "links: [A -- Gone]");
    assertEquals(
        "The result is stale: network 'Net' has no node 'Gone'; run the study again.",
        refusal(unknown, applying(unknown, OptionalInt.empty())));
    String built = NET + study("upgrade", "links: [B -- A]");
    assertTrue(
        refusal(built, applying(built, OptionalInt.empty()))
            .contains("already has the link B -- A"));
    assertEquals(
        "The file no longer has a study 'S'.", refusal(NET, applying(built, OptionalInt.empty())));
  }

  @Test
  void addsAStudyAfterTheResultsOfTheLast() throws Exception {
    String text = NET + study("upgrade", "");
    Edit add =
        new Edit.AddStudy("T", StudyKind.CRITICAL, "Net", List.of("failures 1..2", "protect A"));
    String added = apply(text, add);
    assertEquals(
        text + "\nstudy T: critical on Net {\n    failures 1..2\n    protect A\n}\n", added);
    assertEquals("Study 'T' is already declared in line 10 of net.tonet.", refusal(added, add));
    assertTrue(
        refusal(text, new Edit.AddStudy("T", StudyKind.CRITICAL, "Net", List.of("failures 9")))
            .contains("has only 4 nodes"));
  }

  @Test
  void addsAStudyToAFileOfImports(@TempDir Path folder) throws Exception {
    Snapshot snapshot =
        Snapshot.of(
            folder.resolve("a.tonet"),
            "import \"b.tonet\"",
            Map.of(folder.resolve("b.tonet"), NET));
    assertEquals(
        "import \"b.tonet\"\n\nstudy T: outage on Net {\n  fail A\n}\n",
        apply(snapshot, new Edit.AddStudy("T", StudyKind.OUTAGE, "Net", List.of("fail A"))));
  }

  @Test
  void writesResultsAfterTheirStudy() throws Exception {
    String text = NET + study("upgrade", "pairs: 3");
    Edit write = new Edit.WriteResults(Studies.results(Editing.snapshot(text).model(), "S"));
    String bare = text.substring(0, text.indexOf("result"));
    assertEquals(text, apply(text, write));
    assertTrue(apply(bare, write).startsWith(bare + "result S {\n  status: optimal\n"));
    assertTrue(refusal(NET, write).contains("no longer has a study 'S'"));
  }
}
