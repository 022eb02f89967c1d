package org.tonet.language.ide;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.scoping.NameScopes;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Words;
import org.tonet.model.Demand;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.Route;
import org.tonet.model.Study;
import org.tonet.model.Traffic;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Positions;
import org.tonet.model.query.Quantities;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Sweep;

/** The facts about an element, a line each. */
final class Descriptions {
  private static final int MOST_LISTED = 12;

  private final Snapshot snapshot;

  Descriptions(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** The file of an imported element; empty for one of the snapshot's own. */
  static String origin(Snapshot snapshot, EObject element) {
    return snapshot.isOwn(element) ? "" : "From " + Regions.file(element).getFileName();
  }

  static String position(Node node) {
    return node.getPosition() == null ? "No position" : source(node.getPosition());
  }

  /** An element as it is written, on one line and without comments. */
  static String source(EObject element) {
    return source(Regions.of(element).in(Regions.fileText(element)));
  }

  static String source(String written) {
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Token token : Tokens.of(written)) {
      if (token.kind() != Token.Kind.COMMENT) {
        line.append(token.start() > end ? " " : "").append(token.text());
        end = token.end();
      }
    }
    return line.toString();
  }

  /** A node, with its links in the network from which it is seen. */
  List<String> node(Node node, Network network) {
    List<String> neighbours =
        FlatNetwork.of(network).links().stream()
            .filter(link -> link.getFrom().equals(node) || link.getTo().equals(node))
            .map(link -> (link.getFrom().equals(node) ? link.getTo() : link.getFrom()).getName())
            .toList();
    return lines(
        position(node),
        "Degree "
            + neighbours.size()
            + " in "
            + network.getName()
            + (neighbours.isEmpty() ? "" : ": " + listed(neighbours)),
        origin(snapshot, node));
  }

  List<String> route(Route route) {
    FlatNetwork flat = FlatNetwork.of((Network) route.eContainer());
    return measured(
        () -> {
          OptionalLong length =
              route.getLength() != null
                  ? OptionalLong.of(flat.length(route))
                  : flat.length(route.getFrom(), route.getTo());
          if (length.isEmpty()) {
            return List.of("The length is unknown");
          }
          return lines(
              "Length " + km(flat, length.getAsLong()),
              Positions.metres(route.getFrom().getPosition(), route.getTo().getPosition())
                  .map(
                      metres ->
                          "Straight line "
                              + km(metres.movePointLeft(3).setScale(1, RoundingMode.HALF_UP)))
                  .orElse(""),
              length.getAsLong() > flat.reach().orElse(Long.MAX_VALUE)
                  ? "Longer than the reach"
                  : "");
        });
  }

  List<String> network(Network network) {
    FlatNetwork flat = FlatNetwork.of(network);
    List<String> lines = new ArrayList<>(List.of(size(flat)));
    lines.addAll(
        measured(
            () ->
                lines(
                    flat.links().stream()
                            .allMatch(link -> flat.length(link.getFrom(), link.getTo()).isPresent())
                        ? km(flat, flat.totalLength()) + " of fibre"
                        : "",
                    (flat.reach().isPresent()
                            ? "Reach " + km(flat, flat.reach().getAsLong())
                            : "Unlimited reach")
                        + ", delta "
                        + km(flat, flat.delta()))));
    lines.addAll(lines(origin(snapshot, network)));
    return lines;
  }

  static String size(FlatNetwork flat) {
    return Words.count(flat.nodes().size(), "node")
        + ", "
        + Words.count(flat.links().size(), "link");
  }

  List<String> traffic(Traffic traffic) {
    BigDecimal total =
        traffic.getDemands().stream()
            .map(Demand::getAmount)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return lines(
        traffic.getDemands().isEmpty()
            ? ""
            : Words.count(traffic.getDemands().size(), "demand")
                + ", "
                + total.toPlainString()
                + " in all",
        traffic.getAllPairs().stream().findFirst().map(Descriptions::source).orElse(""),
        NameScopes.network(traffic).map(network -> "On network " + network.getName()).orElse(""),
        origin(snapshot, traffic));
  }

  List<String> study(Study study) {
    return lines(
        Glossary.help(study.getKind().getLiteral()).orElse(""),
        Words.count(Sweep.size(study), "run")
            + ", "
            + Words.count(
                Studies.results(snapshot.model(), study.getName()).size(), "stored result"));
  }

  static List<String> file(TonetResource file) {
    return file.model().getDeclarations().stream()
        .filter(declaration -> declaration instanceof Network || declaration instanceof Traffic)
        .map(Named.class::cast)
        .map(Descriptions::title)
        .limit(MOST_LISTED)
        .toList();
  }

  static String title(Named named) {
    return named.eClass().getName().toLowerCase(Locale.ROOT)
        + " "
        + NameSyntax.write(named.getName());
  }

  /** Lengths cannot be told while the precision is zero or a sum overflows. */
  private static List<String> measured(Supplier<List<String>> lines) {
    try {
      return lines.get();
    } catch (ArithmeticException e) {
      return List.of();
    }
  }

  private static String km(FlatNetwork flat, long units) {
    return km(flat.kilometres(units));
  }

  private static String km(BigDecimal km) {
    return Quantities.tidy(km).toPlainString() + " km";
  }

  private static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? ", ..." : "");
  }

  private static List<String> lines(String... lines) {
    return Stream.of(lines).filter(line -> !line.isEmpty()).toList();
  }
}
