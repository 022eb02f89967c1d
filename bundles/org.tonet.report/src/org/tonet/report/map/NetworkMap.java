package org.tonet.report.map;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.tonet.model.Network;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Segment;

/** A network laid out on a flat map. It never changes, and holds nothing of the model. */
public final class NetworkMap {
  private final String name;
  private final Projection projection;
  private final Map<String, Site> sites = new LinkedHashMap<>();
  private final List<Line> lines;
  private final double spacing;
  private final boolean schematic;

  NetworkMap(
      String name, Projection projection, List<Site> sites, List<Line> lines, double spacing) {
    this.name = name;
    this.projection = projection;
    this.lines = List.copyOf(lines);
    this.spacing = spacing;
    schematic = !sites.isEmpty() && sites.stream().allMatch(Site::isAutomatic);
    sites.forEach(site -> this.sites.put(site.name(), site));
  }

  /** Lays out a network, valid or not: what makes no sense on a map is left out. */
  public static NetworkMap of(Network network) {
    return empty("", Projection.around(List.of())).updated(network);
  }

  public static NetworkMap empty(String name, Projection projection) {
    return new NetworkMap(name, projection, List.of(), List.of(), 1);
  }

  /** Lays out a later version, keeping the projection and the automatic points where they fit. */
  public NetworkMap updated(Network network) {
    return new NetworkReader(network, this).read();
  }

  /** This map with some nodes shifted, as while they are dragged. */
  public NetworkMap moved(Set<String> nodes, Point offset) {
    List<Site> shifted =
        sites.values().stream()
            .map(site -> nodes.contains(site.name()) ? moved(site, offset) : site)
            .toList();
    return new NetworkMap(name, projection, shifted, lines, spacing);
  }

  private Site moved(Site site, Point offset) {
    Point point = site.point().plus(offset);
    return new Site(
        site.name(), point, Optional.of(projection.locate(point)), site.degree(), site.owner());
  }

  public String name() {
    return name;
  }

  public Projection projection() {
    return projection;
  }

  /** In the order of the network. */
  public Collection<Site> sites() {
    return Collections.unmodifiableCollection(sites.values());
  }

  public Optional<Site> site(String node) {
    return Optional.ofNullable(sites.get(node));
  }

  /** Where a node of this map lies. */
  public Point point(String node) {
    return Objects.requireNonNull(sites.get(node), node).point();
  }

  public List<Line> lines() {
    return lines;
  }

  public boolean has(Ends ends) {
    return sites.containsKey(ends.from()) && sites.containsKey(ends.to());
  }

  /** The line between two nodes of this map. */
  public List<Segment> route(Ends ends) {
    return projection.route(point(ends.from()), point(ends.to()));
  }

  /** The usual distance between neighbours, in units of the map. */
  public double spacing() {
    return spacing;
  }

  /** Whether there are nodes but no positions, so that distances on the map mean nothing. */
  public boolean isSchematic() {
    return schematic;
  }

  /** The box round all nodes; empty if there are none. */
  public Optional<Box> extent() {
    return sites.isEmpty()
        ? Optional.empty()
        : Optional.of(Box.of(sites.values().stream().map(Site::point).toList()));
  }
}
