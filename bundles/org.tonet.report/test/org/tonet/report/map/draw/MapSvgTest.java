package org.tonet.report.map.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.Samples;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class MapSvgTest {
  @Test
  void namesStayText() throws Exception {
    String script = "<script>alert(\"&\")</script>";
    Samples sample =
        new Samples().at(script, 50, 6).at("Köln ]]> 東京", 53, 13).at("a\u0001\ud800\uffff", 48, 11);
    sample.network.setName(script);
    Document svg = parse(MapSvg.of(sample.map(), Overlay.outage(script, Set.of()), 800, 600));
    assertEquals(List.of(), contents(svg, "script"));
    assertEquals(List.of("Map of " + script), contents(svg, "title"));
    assertTrue(
        contents(svg, "text")
            .containsAll(
                List.of(script, "Köln ]]> 東京", "a\\u0001\ufffd\ufffd", "Made with Natural Earth")));
  }

  @Test
  void theSameMapGivesTheSameBytesInAnyLocale() {
    String plain = MapSvg.of(Samples.random(3, 40, 0.7).map(), Overlay.NONE, 800, 600);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("ar-EG"));
    try {
      assertEquals(plain, MapSvg.of(Samples.random(3, 40, 0.7).map(), Overlay.NONE, 800, 600));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void extremeNetworksStayInTheFrame() throws Exception {
    for (Samples sample :
        List.of(
            new Samples(),
            new Samples().node("A"),
            new Samples().at("A", 90, 0).node("B").link("A", "B"),
            new Samples().at("A", 90, 0).at("B", -90, 0).link("A", "B"),
            new Samples().at("A", 0, 180).at("B", 0, -180).link("A", "B"),
            new Samples().at("A", 50, 6).at("B", 50, 6.000000001).link("A", "B"),
            new Samples().planar("A", -1e5, 1e5).planar("B", 1e5, 1e5).link("A", "B"))) {
      String svg = MapSvg.of(sample.map(), Overlay.NONE, 800, 600);
      List<String> names = sample.network.getNodes().stream().map(node -> node.getName()).toList();
      assertTrue(contents(parse(svg), "text").containsAll(names), svg);
    }
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> contents(Document svg, String tag) {
    NodeList elements = svg.getElementsByTagName(tag);
    return IntStream.range(0, elements.getLength())
        .mapToObj(i -> elements.item(i).getTextContent())
        .toList();
  }
}
