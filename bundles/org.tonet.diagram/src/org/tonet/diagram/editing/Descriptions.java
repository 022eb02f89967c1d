package org.tonet.diagram.editing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.tonet.report.map.Line;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkKind;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Site;
import org.tonet.report.map.draw.Captions;
import org.tonet.report.map.geometry.Location;

/** Says in a few words what a network, node or link is. */
public record Descriptions(NetworkMap map) {
  /** As in "50 nodes · 88 links · 8,859 km". */
  public String summary() {
    List<Line> links = map.lines().stream().filter(line -> line.kind() == LinkKind.LINK).toList();
    String counts =
        Captions.count(map.sites().size(), "node") + " · " + Captions.count(links.size(), "link");
    if (links.isEmpty() || links.stream().anyMatch(link -> link.km().isEmpty())) {
      return counts;
    }
    BigDecimal km =
        links.stream().flatMap(link -> link.km().stream()).reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean isLong = km.compareTo(BigDecimal.valueOf(100)) >= 0;
    return counts + " · " + Captions.length(isLong ? km.setScale(0, RoundingMode.HALF_UP) : km);
  }

  /** A heading, and lines of detail; nothing if the map lacks the element. */
  List<String> of(MapElement element) {
    return element instanceof NodeElement node
        ? map.site(node.name()).map(this::of).orElse(List.of())
        : map.lines().stream()
            .filter(line -> line.element().equals(element))
            .findFirst()
            .map(this::of)
            .orElse(List.of());
  }

  private List<String> of(Site site) {
    return withOwner(
        site.owner(),
        site.name(),
        "Degree " + site.degree(),
        site.location().map(this::position).orElse("No position: placed automatically"));
  }

  private List<String> of(Line line) {
    String length = line.km().map(Captions::length).orElse("unknown length");
    return withOwner(
        line.owner(),
        line.ends().from() + " – " + line.ends().to(),
        switch (line.kind()) {
          case LINK -> "Link, " + length;
          case CANDIDATE -> "Candidate link, " + length;
          case FORBIDDEN -> "Forbidden link";
        });
  }

  private List<String> withOwner(String owner, String... lines) {
    List<String> all = new ArrayList<>(List.of(lines));
    if (!owner.equals(map.name())) {
      all.add("Inherited from " + owner);
    }
    return all;
  }

  private String position(Location at) {
    if (!map.projection().isGeographic()) {
      return "(" + number(at.east()) + " km, " + number(at.north()) + " km)";
    }
    return number(Math.abs(at.north()))
        + (at.north() < 0 ? " S  " : " N  ")
        + number(Math.abs(at.east()))
        + (at.east() < 0 ? " W" : " E");
  }

  private static String number(double value) {
    return Captions.number(BigDecimal.valueOf(value));
  }
}
