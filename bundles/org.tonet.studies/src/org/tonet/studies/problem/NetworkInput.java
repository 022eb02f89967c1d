package org.tonet.studies.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonet.model.Node;
import org.tonet.model.Route;
import org.tonet.model.query.FlatNetwork;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.topology.TopologyProblem.Task;

/**
 * A valid network as the solvers take it. A node's number is its place in {@link
 * FlatNetwork#nodes()}, and lengths are whole units of the network's precision.
 */
public final class NetworkInput {
  private final FlatNetwork flat;
  private final Network network;

  public NetworkInput(FlatNetwork flat) {
    this.flat = flat;
    network =
        new Network(
            flat.nodes().size(),
            flat.links().stream().map(this::link).toList(),
            flat.reach().orElse(Network.UNLIMITED),
            flat.reach().isPresent() ? flat.delta() : 0);
  }

  public FlatNetwork flat() {
    return flat;
  }

  public Network network() {
    return network;
  }

  public String name(int node) {
    return flat.nodes().get(node).getName();
  }

  public List<Integer> numbers(List<Node> nodes) {
    return nodes.stream().map(flat::indexOf).distinct().toList();
  }

  /**
   * The links that may be built, in the order of their ends: pairs that have a length, are not
   * forbidden and are no longer than the reach. The network's own links count only for a design.
   *
   * @param onlyListed whether to leave out the pairs that have neither a candidate nor a link
   */
  public List<Link> candidates(Task task, boolean onlyListed) {
    List<Link> candidates = new ArrayList<>();
    if (task == Task.DESIGN) {
      candidates.addAll(network.links());
    }
    flat.candidates().stream()
        .filter(route -> flat.link(route.getFrom(), route.getTo()).isEmpty())
        .forEach(route -> candidates.add(link(route)));
    candidates.removeIf(link -> !canBuild(link));
    if (!onlyListed) {
      addUnlisted(candidates);
    }
    candidates.sort(Comparator.comparingInt(Link::from).thenComparingInt(Link::to));
    return List.copyOf(candidates);
  }

  /** The nodes that have a position, and so a distance to each other. */
  public List<Node> positioned() {
    return flat.nodes().stream().filter(node -> node.getPosition() != null).toList();
  }

  private void addUnlisted(List<Link> candidates) {
    List<Node> nodes = positioned();
    for (int i = 0; i < nodes.size(); i++) {
      Node from = nodes.get(i);
      for (Node to : nodes.subList(i + 1, nodes.size())) {
        if (flat.link(from, to).isEmpty() && flat.candidate(from, to).isEmpty()) {
          Link link =
              new Link(flat.indexOf(from), flat.indexOf(to), flat.length(from, to).orElseThrow());
          if (canBuild(link)) {
            candidates.add(link);
          }
        }
      }
    }
  }

  private boolean canBuild(Link link) {
    return link.length() <= network.reach()
        && !flat.isForbidden(flat.nodes().get(link.from()), flat.nodes().get(link.to()));
  }

  private Link link(Route route) {
    return new Link(flat.indexOf(route.getFrom()), flat.indexOf(route.getTo()), flat.length(route));
  }
}
