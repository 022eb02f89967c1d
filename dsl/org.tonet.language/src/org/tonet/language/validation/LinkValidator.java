package org.tonet.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.IssueCodes;
import org.tonet.model.Candidate;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.Route;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Networks;

/** Links, candidates and forbidden links join two nodes once, and have a length. */
public class LinkValidator extends TopicValidator {
  @Check
  public void checkNoLoop(NodePair pair) {
    if (hasKnownEnds(pair) && pair.getFrom().equals(pair.getTo())) {
      reject(
          at(pair, Literals.NODE_PAIR__TO),
          IssueCodes.LOOP,
          "both ends are " + quote(pair.getTo()),
          "name two different nodes");
    }
  }

  @Check
  public void checkRepeats(Network network) {
    List<Link> links =
        Networks.lineage(network).stream().flatMap(owner -> owner.getLinks().stream()).toList();
    checkOnce(network, links, "a link");
    checkOnce(network, network.getCandidates(), "a candidate");
    checkOnce(network, network.getForbiddenLinks(), "a forbidden link");
  }

  @Check
  public void checkLength(Route route) {
    if (route.getLength() != null
        || !hasKnownEnds(route)
        || route.getFrom().equals(route.getTo())) {
      return;
    }
    if (!hasLength(flat((Network) route.eContainer()), route)) {
      Node unplaced = route.getFrom().getPosition() == null ? route.getFrom() : route.getTo();
      reject(
          at(route),
          IssueCodes.MISSING_LENGTH,
          "the length is missing, and node " + quote(unplaced) + " has no position",
          "add a length, as in 'length 130 km', or give the node a position");
    }
  }

  @Check
  public void checkNotForbidden(Candidate candidate) {
    FlatNetwork flat = flat((Network) candidate.eContainer());
    if (hasKnownEnds(candidate) && flat.isForbidden(candidate.getFrom(), candidate.getTo())) {
      reject(
          at(candidate),
          IssueCodes.FORBIDDEN,
          "a link between " + ends(candidate) + " is both a candidate and forbidden",
          "delete the 'candidate' or the 'forbid'");
    }
  }

  private static boolean hasLength(FlatNetwork flat, Route route) {
    Node from = route.getFrom();
    Node to = route.getTo();
    return (from.getPosition() != null && to.getPosition() != null)
        || flat.link(from, to).map(Route::getLength).isPresent()
        || flat.candidate(from, to).map(Route::getLength).isPresent();
  }

  private void checkOnce(Network network, List<? extends NodePair> pairs, String noun) {
    Map<Set<Node>, NodePair> seen = new HashMap<>();
    for (NodePair pair : pairs) {
      NodePair first = hasKnownEnds(pair) ? seen.putIfAbsent(unordered(pair), pair) : null;
      if (first != null && network.equals(pair.eContainer()) && !isFull()) {
        reject(
            at(pair),
            IssueCodes.REPEATED_PAIR,
            ends(pair) + " already have " + noun + ", " + where(first),
            "delete one of them: a link runs both ways");
      }
    }
  }
}
