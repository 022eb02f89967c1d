package org.tonet.report.map;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tonet.model.ForbiddenLink;
import org.tonet.model.GeoPosition;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.PlanarPosition;
import org.tonet.model.Position;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Positions;
import org.tonet.model.query.Quantities;
import org.tonet.report.map.MapElement.LinkKind;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Plane;
import org.tonet.report.map.geometry.Projection;

/** Reads the nodes, positions and links of a network that may be half typed. */
final class NetworkReader {
  private final FlatNetwork flat;
  private final NetworkMap former;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Location> locations = new LinkedHashMap<>();
  private final boolean geographic;

  NetworkReader(Network network, NetworkMap former) {
    this.former = former;
    flat = FlatNetwork.of(network);
    flat.nodes().forEach(node -> nodes.putIfAbsent(node.getName(), node));
    geographic =
        nodes.values().stream()
            .map(Node::getPosition)
            .filter(Objects::nonNull)
            .findFirst()
            .filter(GeoPosition.class::isInstance)
            .isPresent();
    nodes.forEach(
        (name, node) -> location(node.getPosition()).ifPresent(at -> locations.put(name, at)));
  }

  NetworkMap read() {
    Projection projection = projection();
    List<Line> lines = lines();
    Placement placement = new Placement(List.copyOf(nodes.keySet()), lines, projection);
    locations.forEach(placement::fix);
    if (isVersion() && projection.equals(former.projection())) {
      placement.keep(former);
    }
    double spacing = placement.complete();
    List<Site> sites = new ArrayList<>();
    nodes.forEach(
        (name, node) ->
            sites.add(
                new Site(
                    name,
                    placement.point(name),
                    Optional.ofNullable(locations.get(name)),
                    placement.degree(name),
                    owner(node))));
    return new NetworkMap(flat.network().getName(), projection, sites, lines, spacing);
  }

  private Projection projection() {
    Projection kept = former.projection();
    if (nodes.isEmpty()) {
      return kept;
    }
    if (!geographic || locations.isEmpty()) {
      return new Plane();
    }
    return isVersion() && kept.isGeographic() && locations.values().stream().allMatch(kept::suits)
        ? kept
        : Projection.around(locations.values());
  }

  private boolean isVersion() {
    return former.name().equals(flat.network().getName());
  }

  /** A position out of range, or of the other kind than the first, counts as none. */
  private Optional<Location> location(@Nullable Position position) {
    if (geographic && position instanceof GeoPosition geo) {
      return Optional.of(new Location(Positions.longitude(geo), Positions.latitude(geo)))
          .filter(at -> Math.abs(at.north()) <= 90 && Math.abs(at.east()) <= 180);
    }
    if (!geographic && position instanceof PlanarPosition planar) {
      return Optional.of(
              new Location(
                  Quantities.kilometres(planar.getX()).doubleValue(),
                  Quantities.kilometres(planar.getY()).doubleValue()))
          .filter(new Plane()::suits);
    }
    return Optional.empty();
  }

  /** A candidate that has been built is shown as its link alone. */
  private List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    flat.forbiddenLinks().forEach(pair -> add(LinkKind.FORBIDDEN, pair, lines));
    flat.candidates().stream()
        .filter(pair -> flat.link(pair.getFrom(), pair.getTo()).isEmpty())
        .forEach(pair -> add(LinkKind.CANDIDATE, pair, lines));
    flat.links().forEach(pair -> add(LinkKind.LINK, pair, lines));
    return lines;
  }

  private void add(LinkKind kind, NodePair pair, List<Line> lines) {
    Ends ends = Ends.of(pair);
    if (!ends.from().equals(ends.to())) {
      Optional<BigDecimal> km = pair instanceof ForbiddenLink ? Optional.empty() : length(pair);
      lines.add(new Line(kind, ends, km, owner(pair)));
    }
  }

  private Optional<BigDecimal> length(NodePair pair) {
    try {
      OptionalLong units = flat.length(pair.getFrom(), pair.getTo());
      return units.isPresent() ? Optional.of(flat.kilometres(units.getAsLong())) : Optional.empty();
    } catch (ArithmeticException e) {
      return Optional.empty(); // A precision of 0 or a vast length, which the validator reports.
    }
  }

  private static String owner(EObject element) {
    return ((Network) element.eContainer()).getName();
  }
}
