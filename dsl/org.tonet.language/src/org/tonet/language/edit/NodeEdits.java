package org.tonet.language.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.text.Replacement;
import org.tonet.model.Node;
import org.tonet.model.TonetPackage.Literals;

/** Adds, moves and renames nodes. */
final class NodeEdits {
  private final EditedNetwork edited;
  private final String text;

  NodeEdits(EditedNetwork edited) {
    this.edited = edited;
    text = edited.snapshot().text();
  }

  List<Replacement> plan(Edit.OfNode edit) throws EditRefusedException {
    if (edit instanceof Edit.AddNode add) {
      return add(add);
    }
    if (edit instanceof Edit.MoveNodes move) {
      return move(move.positions());
    }
    if (edit instanceof Edit.SetPosition set) {
      Node node = edited.ownNode(set.node());
      return set.position().isPresent()
          ? place(node, set.position().get(), new PositionWriter(edited.flat(), false))
          : clearPosition(node);
    }
    return rename((Edit.RenameNode) edit);
  }

  private List<Replacement> add(Edit.AddNode add) throws EditRefusedException {
    String name = Guards.requireName(add.name());
    Guards.requireFree(edited.flat().node(name));
    String statement = "node " + edited.written(name);
    if (add.position().isPresent()) {
      statement += " at " + new PositionWriter(edited.flat(), true).write(add.position().get());
    }
    return List.of(Statements.insert(text, edited.network(), Literals.NETWORK__NODES, statement));
  }

  private List<Replacement> move(Map<String, Coordinates> positions) throws EditRefusedException {
    PositionWriter writer = new PositionWriter(edited.flat(), true);
    List<Replacement> replacements = new ArrayList<>();
    for (Map.Entry<String, Coordinates> moved : new TreeMap<>(positions).entrySet()) {
      replacements.addAll(place(edited.ownNode(moved.getKey()), moved.getValue(), writer));
    }
    return replacements;
  }

  private static List<Replacement> place(Node node, Coordinates target, PositionWriter writer)
      throws EditRefusedException {
    return node.getPosition() == null
        ? List.of(Replacement.insertion(Regions.of(node).end(), " at " + writer.write(target)))
        : writer.change(node.getPosition(), target);
  }

  private List<Replacement> clearPosition(Node node) {
    return Statements.deleteAfter(text, Regions.ofName(node), Regions.of(node));
  }

  private List<Replacement> rename(Edit.RenameNode rename) throws EditRefusedException {
    Node node = edited.ownNode(rename.node());
    String name = Guards.requireName(rename.newName());
    if (name.equals(node.getName())) {
      return List.of();
    }
    Guards.requireFree(edited.flat().node(name));
    return edited.snapshot().mentions().stream()
        .filter(mention -> mention.target().equals(node))
        .map(mention -> Statements.rename(text, mention.region(), edited.written(name)))
        .toList();
  }
}
