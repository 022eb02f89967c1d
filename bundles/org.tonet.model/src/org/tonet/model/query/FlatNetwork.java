package org.tonet.model.query;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tonet.model.Candidate;
import org.tonet.model.DeltaSetting;
import org.tonet.model.DetourSetting;
import org.tonet.model.ForbiddenLink;
import org.tonet.model.Length;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.PrecisionSetting;
import org.tonet.model.Quantity;
import org.tonet.model.ReachSetting;
import org.tonet.model.Route;

/**
 * A snapshot of a network with all that it inherits; inherited parts come first.
 *
 * <p>Lengths are whole units of the precision. Links, the reach and delta round to the nearest
 * unit, halves up; a budget rounds down. Nodes and links can be looked up in any model, and pairs
 * with an unknown end are left out. Lengths need a model whose numbers are valid.
 */
public final class FlatNetwork {
  private final Network network;
  private final List<Node> nodes;
  private final Map<Node, Integer> indexes = new HashMap<>();
  private final Map<String, Node> nodesByName = new HashMap<>();
  private final Map<Ends, Link> links;
  private final Map<Ends, Candidate> candidates;
  private final Map<Ends, ForbiddenLink> forbiddenLinks;
  private final BigDecimal precision;
  private final BigDecimal detour;

  /** Comparable, so that lookups stay fast where hash codes collide. */
  private record Ends(int low, int high) implements Comparable<Ends> {
    @Override
    public int compareTo(Ends other) {
      return low != other.low ? Integer.compare(low, other.low) : Integer.compare(high, other.high);
    }
  }

  private FlatNetwork(Network network) {
    this.network = network;
    List<Network> lineage = Networks.lineage(network);
    nodes = lineage.stream().flatMap(ancestor -> ancestor.getNodes().stream()).toList();
    for (Node node : nodes) {
      indexes.put(node, indexes.size());
      nodesByName.putIfAbsent(node.getName(), node);
    }
    links = byEnds(lineage, Network::getLinks);
    candidates = byEnds(lineage, Network::getCandidates);
    forbiddenLinks = byEnds(lineage, Network::getForbiddenLinks);
    precision =
        Networks.setting(network, PrecisionSetting.class)
            .map(setting -> Quantities.metres(setting.getValue()))
            .orElse(BigDecimal.ONE);
    detour =
        Networks.setting(network, DetourSetting.class)
            .map(DetourSetting::getFactor)
            .orElse(BigDecimal.ONE);
  }

  public static FlatNetwork of(Network network) {
    return new FlatNetwork(network);
  }

  public Network network() {
    return network;
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** The place of the node in {@link #nodes()}, or -1. */
  public int indexOf(Node node) {
    return indexes.getOrDefault(node, -1);
  }

  public Optional<Node> node(String name) {
    return Optional.ofNullable(nodesByName.get(name));
  }

  public List<Link> links() {
    return List.copyOf(links.values());
  }

  /** One per pair: a network's own candidate replaces an inherited one. */
  public List<Candidate> candidates() {
    return List.copyOf(candidates.values());
  }

  public List<ForbiddenLink> forbiddenLinks() {
    return List.copyOf(forbiddenLinks.values());
  }

  public Optional<Link> link(Node from, Node to) {
    return Optional.ofNullable(links.get(ends(from, to)));
  }

  public Optional<Candidate> candidate(Node from, Node to) {
    return Optional.ofNullable(candidates.get(ends(from, to)));
  }

  public boolean isForbidden(Node from, Node to) {
    return forbiddenLinks.containsKey(ends(from, to));
  }

  /** The size of one unit, in metres. */
  public BigDecimal precision() {
    return precision;
  }

  /** The transparent reach; empty if it is unlimited. */
  public OptionalLong reach() {
    return Networks.setting(network, ReachSetting.class)
        .map(setting -> OptionalLong.of(units(setting.getValue())))
        .orElse(OptionalLong.empty());
  }

  public long delta() {
    return Networks.setting(network, DeltaSetting.class)
        .map(setting -> units(setting.getValue()))
        .orElse(0L);
  }

  /** The length of a link or candidate of a valid network. */
  public long length(Route route) {
    return route.getLength() != null
        ? units(route.getLength())
        : length(route.getFrom(), route.getTo()).orElseThrow();
  }

  /**
   * The length of the link that joins, or could join, two nodes: as its link states, else as its
   * candidate states, else their distance times the detour. Empty if none of these is known.
   */
  public OptionalLong length(Node from, Node to) {
    return link(from, to)
        .map(Route::getLength)
        .or(() -> candidate(from, to).map(Route::getLength))
        .map(Quantities::metres)
        .or(() -> Positions.metres(from.getPosition(), to.getPosition()).map(detour::multiply))
        .map(metres -> OptionalLong.of(round(metres, RoundingMode.HALF_UP)))
        .orElse(OptionalLong.empty());
  }

  /** The summed length of all links. */
  public long totalLength() {
    return links.values().stream().mapToLong(this::length).reduce(0, Math::addExact);
  }

  /** A length, or a percentage of {@link #totalLength()}, rounded down. */
  public long budget(Quantity budget) {
    if (budget instanceof Length length) {
      return round(Quantities.metres(length), RoundingMode.FLOOR);
    }
    BigDecimal share = budget.getAmount().movePointLeft(2);
    return share
        .multiply(BigDecimal.valueOf(totalLength()))
        .setScale(0, RoundingMode.FLOOR)
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .longValueExact();
  }

  public long units(Length length) {
    return round(Quantities.metres(length), RoundingMode.HALF_UP);
  }

  public BigDecimal kilometres(long units) {
    return Quantities.tidy(precision.multiply(BigDecimal.valueOf(units)).movePointLeft(3));
  }

  private long round(BigDecimal metres, RoundingMode mode) {
    return metres.divide(precision, 0, mode).longValueExact();
  }

  private Ends ends(Node from, Node to) {
    int first = indexOf(from);
    int second = indexOf(to);
    return new Ends(Math.min(first, second), Math.max(first, second));
  }

  private <T extends NodePair> Map<Ends, T> byEnds(
      List<Network> lineage, Function<Network, List<T>> part) {
    Map<Ends, T> pairs = new LinkedHashMap<>();
    for (Network ancestor : lineage) {
      for (T pair : part.apply(ancestor)) {
        Ends ends = ends(pair.getFrom(), pair.getTo());
        if (ends.low() >= 0) {
          pairs.put(ends, pair);
        }
      }
    }
    return pairs;
  }
}
