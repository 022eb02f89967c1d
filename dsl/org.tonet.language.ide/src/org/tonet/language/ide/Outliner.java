package org.tonet.language.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.ide.OutlineItem.Kind;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Region;
import org.tonet.model.Import;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.NodePair;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.Traffic;
import org.tonet.model.query.FlatNetwork;

/**
 * Lists a file's declarations and their statements. Nodes, links and demands stand in groups, as
 * they are many.
 */
final class Outliner {
  private final String text;

  private Outliner(Snapshot snapshot) {
    text = snapshot.text();
  }

  static List<OutlineItem> outline(Snapshot snapshot) {
    Outliner outliner = new Outliner(snapshot);
    int length = snapshot.text().length();
    return snapshot.model().eContents().stream()
        .map(outliner::item)
        .map(item -> within(length, item))
        .sorted(Comparator.comparingInt(item -> item.region().start()))
        .toList();
  }

  /** A block that is still open ends past the text. */
  private static OutlineItem within(int length, OutlineItem item) {
    Region region = new Region(item.region().start(), Math.min(length, item.region().end()));
    return new OutlineItem(
        item.label(), item.detail(), item.kind(), region, item.selection(), item.children());
  }

  private OutlineItem item(EObject element) {
    if (element instanceof Network network) {
      return network(network);
    }
    if (element instanceof Traffic traffic) {
      List<OutlineItem> children = new ArrayList<>(statements(traffic.getAllPairs(), Kind.SETTING));
      group("Demands", statements(traffic.getDemands(), Kind.DEMAND), children);
      return named(
          traffic,
          "on " + Regions.of(traffic, Literals.TRAFFIC__NETWORK).in(text),
          Kind.TRAFFIC,
          children);
    }
    if (element instanceof Study study) {
      return named(
          study,
          study.getKind() + " on " + Regions.of(study, Literals.STUDY__NETWORK).in(text),
          Kind.STUDY,
          statements(study.getSettings(), Kind.SETTING));
    }
    if (element instanceof Result result) {
      String run =
          result.getParameters().stream()
              .map(Descriptions::source)
              .collect(Collectors.joining(", "));
      return new OutlineItem(
          label(result.getStudy()) + (run.isEmpty() ? "" : " for " + run),
          result.getStatus().getLiteral(),
          Kind.RESULT,
          Regions.of(result),
          Regions.of(result, Literals.RESULT__STUDY),
          List.of());
    }
    return new OutlineItem(
        label(((Import) element).getPath()),
        "",
        Kind.IMPORT,
        Regions.of(element),
        Regions.of(element, Literals.IMPORT__PATH),
        List.of());
  }

  private static OutlineItem network(Network network) {
    List<OutlineItem> children = new ArrayList<>(statements(network.getSettings(), Kind.SETTING));
    group(
        "Nodes",
        network.getNodes().stream()
            .map(
                node ->
                    named(
                        node,
                        node.getPosition() == null ? "" : Descriptions.position(node),
                        Kind.NODE,
                        List.of()))
            .toList(),
        children);
    group("Links", statements(network.getLinks(), Kind.LINK), children);
    group("Candidates", statements(network.getCandidates(), Kind.LINK), children);
    group("Forbidden links", statements(network.getForbiddenLinks(), Kind.LINK), children);
    return named(network, Descriptions.size(FlatNetwork.of(network)), Kind.NETWORK, children);
  }

  private static OutlineItem named(
      Named element, String detail, Kind kind, List<OutlineItem> children) {
    return new OutlineItem(
        label(element.getName()),
        detail,
        kind,
        Regions.of(element),
        Regions.ofName(element),
        List.copyOf(children));
  }

  /** Editors reject an entry without a label. */
  private static String label(String name) {
    return name.isBlank() ? "\"" + name + "\"" : name;
  }

  private static List<OutlineItem> statements(List<? extends EObject> statements, Kind kind) {
    return statements.stream()
        .map(
            statement -> {
              String source = Descriptions.source(statement);
              String label =
                  statement instanceof NodePair ? source.replaceFirst("^[a-z]+ ?", "") : source;
              Region region = Regions.of(statement);
              return new OutlineItem(label, "", kind, region, region, List.of());
            })
        .toList();
  }

  private static void group(String label, List<OutlineItem> members, List<OutlineItem> parent) {
    if (!members.isEmpty()) {
      Region first = members.get(0).region();
      Region all = new Region(first.start(), members.get(members.size() - 1).region().end());
      parent.add(
          new OutlineItem(
              label, Integer.toString(members.size()), Kind.GROUP, all, first, members));
    }
  }
}
