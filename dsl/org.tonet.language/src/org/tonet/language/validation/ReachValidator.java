package org.tonet.language.validation;

import java.util.Iterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Words;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.ReachSetting;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Networks;

/** The reach fits the solvers' arithmetic, and light gets from every node to every other. */
public class ReachValidator extends TopicValidator {
  /** Nodes times links, past which only the paths from two nodes are checked. */
  private static final long ALL_PAIRS_WORK = 2_000_000;

  @Check
  public void checkReach(Network network) {
    if (!isMeasurable(network)) {
      return;
    }
    FlatNetwork flat = flat(network);
    long reach = flat.reach().orElse(OpticalPaths.NO_PATH);
    if (flat.reach().isPresent() && reach + flat.delta() > InputLimits.REACH_UNITS) {
      reject(
          reachOf(network),
          IssueCodes.LIMIT,
          "reach plus delta is more than "
              + Words.count(InputLimits.REACH_UNITS, "step")
              + " of the precision",
          "use a coarser precision, or leave out the reach to make it unlimited");
      return;
    }
    checkLinks(flat, reach);
    if (flat.nodes().size() > 1 && getCheckMode().shouldCheck(CheckType.NORMAL)) {
      checkPaths(flat, reach);
    }
  }

  /** Lengths mean nothing until the errors that other rules find in them are corrected. */
  private boolean isMeasurable(Network network) {
    if (wholeNetwork(network).isEmpty() || isFull()) {
      return false;
    }
    FlatNetwork flat = flat(network);
    return Networks.lineage(network).stream().allMatch(ReachValidator::hasValidParts)
        && flat.nodes().stream()
            .allMatch(node -> flat.node(node.getName()).orElseThrow().equals(node))
        && flat.links().stream()
            .allMatch(link -> flat.length(link.getFrom(), link.getTo()).isPresent());
  }

  private static boolean hasValidParts(Network network) {
    for (Iterator<EObject> parts = network.eAllContents(); parts.hasNext(); ) {
      if (!Bounds.readings(parts.next()).stream().allMatch(Bounds.Reading::isInRange)) {
        return false;
      }
    }
    return network.getLinks().stream()
        .allMatch(link -> hasKnownEnds(link) && !link.getFrom().equals(link.getTo()));
  }

  private void checkLinks(FlatNetwork flat, long reach) {
    Network network = flat.network();
    Spot ownReach = reachOf(network);
    for (Link link : flat.links()) {
      boolean isOwn = network.equals(link.eContainer());
      if (flat.length(link) > reach && (isOwn || ownReach.element() instanceof ReachSetting)) {
        warn(
            isOwn ? at(link) : ownReach,
            IssueCodes.BEYOND_REACH,
            "the link between "
                + ends(link)
                + " is "
                + km(flat, flat.length(link))
                + " long, more than the reach of "
                + km(flat, reach),
            "no path can use it: check its length and the reach");
      }
    }
  }

  private void checkPaths(FlatNetwork flat, long reach) {
    OpticalPaths paths = new OpticalPaths(flat);
    OpticalPaths.Hop edge = paths.farthest(0);
    if (edge.length() == OpticalPaths.NO_PATH) {
      warn(
          nameOf(flat.network()),
          IssueCodes.NOT_CONNECTED,
          "network "
              + quote(flat.network())
              + " is not connected: no path joins "
              + pair(flat, 0, edge),
          "add the missing links");
    } else if (2 * edge.length() + flat.delta() > reach) {
      checkTransparent(flat, paths, edge.node(), reach);
    }
  }

  /** Starts at a node on the edge of the network, from which a longest path is likely to run. */
  private void checkTransparent(FlatNetwork flat, OpticalPaths paths, int edge, long reach) {
    int nodes = flat.nodes().size();
    int sources = (long) nodes * flat.links().size() <= ALL_PAIRS_WORK ? nodes : 1;
    for (int i = 0; i < sources; i++) {
      int source = (edge + i) % nodes;
      OpticalPaths.Hop farthest = paths.farthest(source);
      if (farthest.length() > reach) {
        warn(
            nameOf(flat.network()),
            IssueCodes.NOT_TRANSPARENT,
            "network "
                + quote(flat.network())
                + " is not transparent: "
                + pair(flat, source, farthest)
                + " are "
                + km(flat, farthest.length())
                + " apart, more than the reach of "
                + km(flat, reach),
            "raise the reach or add links; studies count such pairs as cut off");
        return;
      }
    }
  }

  private static Spot reachOf(Network network) {
    return network.getSettings().stream()
        .filter(ReachSetting.class::isInstance)
        .findFirst()
        .map(TopicValidator::at)
        .orElse(nameOf(network));
  }

  private static String pair(FlatNetwork flat, int source, OpticalPaths.Hop hop) {
    return quote(flat.nodes().get(source)) + " and " + quote(flat.nodes().get(hop.node()));
  }

  private static String km(FlatNetwork flat, long units) {
    return flat.kilometres(units).toPlainString() + " km";
  }
}
