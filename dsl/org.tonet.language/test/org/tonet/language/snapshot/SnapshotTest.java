package org.tonet.language.snapshot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.Fixtures;
import org.tonet.language.IssueCodes;
import org.tonet.language.syntax.Reading;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.Study;
import org.tonet.model.query.Studies;

class SnapshotTest {
  @Test
  void findsElementsAndTheirRegions() {
    String text = Fixtures.SAMPLE;
    Snapshot snapshot = Snapshot.of(Fixtures.FILE, text);
    EObject link = snapshot.elementAt(text.indexOf("800 m")).orElseThrow();
    assertEquals("link Depot -- Trier length 800 m", snapshot.region(link).orElseThrow().in(text));
    assertEquals(snapshot.network("Demo"), snapshot.elementAt(text.indexOf("The ring")));
    assertEquals(Optional.empty(), snapshot.elementAt(0));
  }

  @Test
  void readsImportsFromOpenTextsBeforeTheDisk(@TempDir Path folder) throws Exception {
    Path base = Files.writeString(folder.resolve("my base.tonet"), "network OnDisk {}");
    Path file = folder.resolve("top.tonet");
    String text = "import \"my base.tonet\" network Top extends Typed {}";

    Finding unknown = Snapshot.of(file, text).findings().get(0);
    assertEquals("Typed", unknown.region().in(text));
    Snapshot snapshot = Snapshot.of(file, text, Map.of(base, "network Typed {}"));
    assertEquals(List.of(), snapshot.findings());
    assertEquals(Optional.empty(), snapshot.region(snapshot.network("Typed").orElseThrow()));
    assertEquals(
        IssueCodes.BROKEN_IMPORT,
        Snapshot.of(file, text, Map.of(base, "network {")).findings().get(0).code());
  }

  @Test
  void keepsTheWholeStatementsOfAHalfTypedText() {
    String text =
        """
        network Net {
          node A at 50,7 N 6 E
          link A --
          node B // fine
          link A -- B length 5 km
        study S: critical on { failures 1 }
        study T: critical on Net { failures 2.5
        """;
    Snapshot snapshot = Snapshot.of(Fixtures.FILE, text);
    Network network = snapshot.network("Net").orElseThrow();
    assertTrue(snapshot.hasSyntaxError());
    assertEquals(List.of("A", "B"), network.getNodes().stream().map(Node::getName).toList());
    assertEquals(
        List.of("link A -- B length 5 km"),
        network.getLinks().stream().map(link -> Regions.of(link).in(text)).toList());
    assertEquals(List.of("T"), Studies.in(snapshot.model()).stream().map(Study::getName).toList());
  }

  @Test
  void everyPrefixOfAFileMendsToAWellFormedText() {
    for (int end = 0; end < Fixtures.SAMPLE.length(); end += 7) {
      String mended = Reading.of(Fixtures.SAMPLE.substring(0, end)).mended();
      assertEquals(List.of(), Fixtures.parse(mended).problems(), mended);
    }
  }

  @Test
  void aMarkLeftInByAnEditorShiftsNoOffset() {
    String text = "\uFEFFnetwork A extends B {}";
    assertEquals("B", Snapshot.of(Fixtures.FILE, text).findings().get(0).region().in(text));
  }
}
