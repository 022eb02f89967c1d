package org.tonet.language.edit;

import org.eclipse.emf.ecore.EObject;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.text.Words;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.query.FlatNetwork;

/**
 * The network that an edit names. It finds elements, and refuses those that are not its own to
 * change.
 */
final class EditedNetwork {
  private final Snapshot snapshot;
  private final Network network;
  private final FlatNetwork flat;

  EditedNetwork(Snapshot snapshot, String name) throws EditRefusedException {
    this.snapshot = snapshot;
    network =
        snapshot
            .network(name)
            .orElseThrow(
                () -> new EditRefusedException("there is no network " + Words.quote(name)));
    if (!snapshot.isOwn(network)) {
      throw new EditRefusedException(
          Guards.describe(network)
              + " is imported from "
              + Guards.line(network)
              + "; change it there, or add to it in a network that extends it");
    }
    flat = FlatNetwork.of(network);
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Network network() {
    return network;
  }

  FlatNetwork flat() {
    return flat;
  }

  /** A name as this file must write it. */
  String written(String name) {
    return NameSyntax.write(name, snapshot.charset());
  }

  Node node(String name) throws EditRefusedException {
    return flat.node(name)
        .orElseThrow(
            () ->
                new EditRefusedException(
                    Guards.describe(network) + " has no node " + Words.quote(name)));
  }

  Node ownNode(String name) throws EditRefusedException {
    Node node = node(name);
    requireOwn(node, Guards.describe(node));
    return node;
  }

  Link ownLink(String from, String to) throws EditRefusedException {
    String described = "link between " + Words.quote(from) + " and " + Words.quote(to);
    Link link =
        flat.link(node(from), node(to))
            .orElseThrow(() -> new EditRefusedException("there is no " + described));
    requireOwn(link, "the " + described);
    return link;
  }

  private void requireOwn(EObject element, String described) throws EditRefusedException {
    if (element.eContainer() instanceof Network owner && !owner.equals(network)) {
      throw new EditRefusedException(
          described
              + " is inherited from "
              + Guards.describe(owner)
              + "; change it there, in "
              + Guards.line(element));
    }
  }
}
