package org.tonet.report.map;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tonet.model.Candidate;
import org.tonet.model.ForbiddenLink;
import org.tonet.model.Link;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.query.FlatNetwork;

/** A node or link on the map. It goes by names, so it outlives the model that it was read from. */
public sealed interface MapElement {
  /** The statement that declares a pair of nodes. */
  enum LinkKind {
    LINK,
    CANDIDATE,
    FORBIDDEN
  }

  /** The element of the model, if the network still has it. */
  Optional<EObject> find(FlatNetwork network);

  /** The node or link that is, or contains, the given part of a model. */
  static Optional<MapElement> of(EObject part) {
    if (part instanceof Node node) {
      return Optional.ofNullable(node.getName()).map(NodeElement::new);
    }
    if (part instanceof Link link) {
      return of(LinkKind.LINK, link);
    }
    if (part instanceof Candidate candidate) {
      return of(LinkKind.CANDIDATE, candidate);
    }
    if (part instanceof ForbiddenLink forbidden) {
      return of(LinkKind.FORBIDDEN, forbidden);
    }
    return Optional.ofNullable(part.eContainer()).flatMap(MapElement::of);
  }

  private static Optional<MapElement> of(LinkKind kind, NodePair pair) {
    return isNamed(pair.getFrom()) && isNamed(pair.getTo())
        ? Optional.of(new LinkElement(kind, Ends.of(pair)))
        : Optional.empty();
  }

  private static boolean isNamed(Node node) {
    return node != null && node.getName() != null;
  }

  /** A node. */
  record NodeElement(String name) implements MapElement {
    @Override
    public Optional<EObject> find(FlatNetwork network) {
      return network.node(name).map(EObject.class::cast);
    }
  }

  /** A link, candidate or forbidden link. */
  record LinkElement(LinkKind kind, Ends ends) implements MapElement {
    @Override
    public Optional<EObject> find(FlatNetwork network) {
      return network
          .node(ends.from())
          .flatMap(from -> network.node(ends.to()).flatMap(to -> find(network, from, to)));
    }

    private Optional<? extends EObject> find(FlatNetwork network, Node from, Node to) {
      return switch (kind) {
        case LINK -> network.link(from, to);
        case CANDIDATE -> network.candidate(from, to);
        case FORBIDDEN ->
            network.forbiddenLinks().stream()
                .filter(pair -> Ends.of(pair).equals(ends))
                .findFirst();
      };
    }
  }
}
