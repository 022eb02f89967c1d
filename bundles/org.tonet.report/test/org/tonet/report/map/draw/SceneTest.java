package org.tonet.report.map.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.report.map.Ends;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.Samples;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Svg;

class SceneTest {
  private final Samples line =
      new Samples()
          .planar("A", 0, 0)
          .planar("B", 100, 30)
          .planar("C", 200, 0)
          .planar("D", 300, 30)
          .planar("E", 400, 0)
          .planar("F", 500, 30)
          .link("A", "B", "C", "D", "E", "F");

  @ParameterizedTest
  @ValueSource(ints = {5, 60, 400})
  void noTextOverlapsAnother(int nodes) {
    Overlay overlay = Overlay.critical("Worst", Set.of("Site0", "SiteW1"));
    for (double placed : new double[] {0, 0.8}) {
      Scene fitted = scene(Samples.random(nodes, nodes, placed), overlay);
      for (double zoom : new double[] {0.3, 1, 3}) {
        var view = fitted.view().scaled(zoom * fitted.view().scale(), fitted.pixel("Site0"));
        List<Mark.Text> texts = texts(new Scene(fitted.chart(), view, fitted.corner()).marks());
        assertTrue(texts.stream().anyMatch(text -> text.text().startsWith("Site")));
        for (int i = 0; i < texts.size(); i++) {
          assertTrue(view.screen().contains(texts.get(i).box()));
          for (int j = 0; j < i; j++) {
            assertFalse(texts.get(i).box().overlaps(texts.get(j).box()), texts.get(i).text());
          }
        }
      }
    }
  }

  @Test
  void everyNodeIsLabelledWhereThereIsRoom() {
    assertEquals(Set.of("A", "B", "C", "D", "E", "F"), scene(line, Overlay.NONE).labels().keySet());
  }

  @Test
  void aFailedNodeIsLabelledEvenInACrowd() {
    Scene scene = scene(Samples.random(1, 700, 1), Overlay.critical("", Set.of("Site350")));
    assertTrue(scene.labels().containsKey("Site350"));
  }

  @Test
  void aFittedViewShowsEveryNodeClearOfTheLegend() {
    Scene scene = scene(Samples.random(2, 200, 1), Overlay.outage("Storm", Set.of("Site0")));
    for (var site : scene.chart().map().sites()) {
      Point pixel = scene.pixel(site.name());
      assertTrue(scene.view().screen().contains(pixel) && !scene.isCovered(pixel), site.name());
    }
  }

  @Test
  void componentsDifferInShapeAndCountAddedLinks() {
    Overlay cut = Overlay.critical("Worst", Set.of("C", "Gone"));
    Symbology apart = new Symbology(line.map(), cut);
    assertEquals(List.of(List.of("D", "E", "F"), List.of("A", "B")), apart.components());
    assertNotEquals(apart.of("A").glyph(), apart.of("D").glyph());

    Overlay upgraded = cut.adding(List.of(new Ends("B", "D"), new Ends("A", "Gone")));
    assertTrue(
        words(scene(line, upgraded))
            .containsAll(
                List.of(
                    "Worst",
                    "1 critical node",
                    "Component of 5 nodes",
                    "1 added link",
                    "2 lost links")));
  }

  @Test
  void aDesignDropsTheLinksThatItLacks() {
    Overlay design = Overlay.NONE.withTopology(List.of(new Ends("B", "A"), new Ends("A", "F")));
    assertTrue(words(scene(line, design)).containsAll(List.of("1 added link", "4 dropped links")));
  }

  @Test
  void theLegendExplainsWhatIsUnusual() {
    line.node("X").link("X", "A").candidate("A", "C").candidate("A", "B").forbid("A", "F");
    assertTrue(
        words(scene(line, Overlay.NONE))
            .containsAll(
                List.of("1 candidate link", "1 forbidden link", "1 node without a position")));
  }

  @Test
  void theGridAndTheScaleBarTellTheTruth() {
    Scene scene = scene(line, Overlay.NONE);
    Mark.Text tick =
        texts(scene.furniture()).stream()
            .filter(text -> text.text().equals("200 km") && text.box().top() < 10)
            .findFirst()
            .orElseThrow();
    assertEquals(scene.pixel("C").x(), tick.box().left(), 5);

    List<Mark> footer = Footer.marks(scene.ground(), Svg.RULER);
    List<Point> bar = ((Mark.Shape) footer.get(0)).paths().get(0);
    assertEquals("50 km", texts(footer).get(0).text());
    assertEquals(50 * scene.view().scale(), bar.get(3).x() - bar.get(0).x(), 1e-6);
  }

  private static Scene scene(Samples sample, Overlay overlay) {
    return Scene.fitted(new Chart(sample.map(), overlay, Svg.RULER), 900, 600);
  }

  private static List<String> words(Scene scene) {
    return texts(scene.furniture()).stream().map(Mark.Text::text).toList();
  }

  private static List<Mark.Text> texts(List<Mark> marks) {
    return marks.stream().filter(Mark.Text.class::isInstance).map(Mark.Text.class::cast).toList();
  }
}
