package org.tonet.language.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Words;
import org.tonet.model.GeoPosition;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.Position;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.Networks;

/** A network has a sound ancestry, one kind of position and a size within the limits. */
public class NetworkValidator extends TopicValidator {
  @Check
  public void checkAncestry(Network network) {
    List<Network> lineage = Networks.lineage(network);
    Spot base = at(network, Literals.NETWORK__BASE);
    if (lineage.size() > InputLimits.ANCESTORS + 1) {
      reject(
          base,
          IssueCodes.LIMIT,
          "network "
              + quote(network)
              + " extends more than "
              + Words.count(InputLimits.ANCESTORS, "network"),
          "merge some of them");
    } else if (network.equals(lineage.get(0).getBase())) {
      List<String> cycle = new ArrayList<>(List.of(quote(network)));
      lineage.forEach(member -> cycle.add(quote(member)));
      Collections.reverse(cycle);
      reject(
          base,
          IssueCodes.EXTENDS_CYCLE,
          "a network cannot extend itself: " + String.join(" extends ", cycle),
          "remove 'extends' from the network that the others build on");
    }
  }

  @Check
  public void checkSize(Network network) {
    int nodes = flat(network).nodes().size();
    if (nodes > InputLimits.NODES) {
      reject(
          nameOf(network),
          IssueCodes.LIMIT,
          "network " + quote(network) + " has more than " + Words.count(InputLimits.NODES, "node"),
          "study a part of the network");
    }
  }

  @Check
  public void checkPositions(Network network) {
    flat(network).nodes().stream()
        .filter(node -> node.getPosition() != null)
        .findFirst()
        .ifPresent(first -> network.getNodes().forEach(node -> checkLike(node, first)));
  }

  private void checkLike(Node node, Node first) {
    Position position = node.getPosition();
    if (position != null && !position.eClass().equals(first.getPosition().eClass())) {
      reject(
          at(position),
          IssueCodes.MIXED_POSITIONS,
          "node "
              + quote(node)
              + " has a "
              + kind(node)
              + " position, but "
              + quote(first)
              + " has a "
              + kind(first)
              + " one",
          position instanceof GeoPosition
              ? "write every position as in (30 km, 40 km)"
              : "write every position as in 50.76 N 6.04 E");
    }
  }

  private static String kind(Node node) {
    return node.getPosition() instanceof GeoPosition ? "geographic" : "planar";
  }
}
