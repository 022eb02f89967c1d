package org.tonet.language.ide;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;
import org.tonet.language.validation.KindRules;
import org.tonet.model.StudyKind;

/** A line of help for each word of the language. */
final class Glossary {
  private static final Map<String, String> PHRASES =
      Map.of("max", "max degree", "only", "only candidates", "all", "all pairs");

  private static final Map<String, String> LAST_WORDS =
      Map.of("degree", "max", "candidates", "only", "pairs", "all", "\u0394", "delta");

  private static final String GREEDY = "One of the six published greedy methods";

  private static final Map<String, String> HELP =
      Map.ofEntries(
          entry("import", "Brings in the networks and traffic of another file"),
          entry("network", "Nodes, and the fibre links between them"),
          entry("extends", "Inherits all nodes, links and settings of another network"),
          entry("reach", "The greatest optical length of a path; unlimited by default"),
          entry(
              "delta",
              "What each intermediate node adds to a path's optical length; 0 km by default"),
          entry("precision", "The step to which lengths round; 1 m by default"),
          entry(
              "detour",
              "Fibre route divided by straight line, for lengths that are left out; 1 by default"),
          entry("node", "A site, as in: node Aachen at 50.76 N 6.04 E"),
          entry("at", "A position, as in 50.76 N 6.04 E, or on a plane as in (30 km, 40 km)"),
          entry("link", "Fibre between two nodes, as in: link Aachen -- Trier"),
          entry("length", "The length of the fibre, in place of the distance between its ends"),
          entry("candidate", "A link that could be built"),
          entry("forbid", "A link that cannot be built"),
          entry("traffic", "Demands between nodes; in a study, they weigh the pairs"),
          entry("on", "The network that is meant"),
          entry("all", "The demand of each pair that has none of its own"),
          entry("demand", "Traffic between two nodes, as in: demand Aachen -- Trier 9"),
          entry("excess", "Best-effort traffic on top of the demand"),
          entry("study", "A question about a network"),
          entry("critical", "Finds the nodes that hurt most when they fail together"),
          entry("outage", "Tells what is left when the given nodes fail"),
          entry(
              "upgrade",
              "Adds the links, within a budget, that help most against the worst failure"),
          entry(
              "design",
              "Finds a new topology, within a budget, that best survives the worst failure"),
          entry("frontier", "Finds the least added fibre for each level of resilience"),
          entry(
              "failures",
              "How many nodes fail together; a list or range, as in 2..6, makes a run each"),
          entry("budget", "The fibre to lay, as a length or a percentage of the network's fibre"),
          entry("fail", "The nodes that fail"),
          entry("protect", "Nodes that never fail"),
          entry("worst", "Lists that many of the worst failure sets"),
          entry("max", "The most links at one node"),
          entry("only", "Builds only the links that the network lists as candidates"),
          entry("method", "The family of algorithms; best by default"),
          entry("best", "The strongest algorithm that Tonet has"),
          entry("paper", "The published algorithm"),
          entry("variant", "Which of the published algorithms runs"),
          entry("S1", GREEDY),
          entry("S2", GREEDY),
          entry("A1", GREEDY),
          entry("A2", GREEDY),
          entry("M1", GREEDY),
          entry("M2", GREEDY),
          entry("multistart", "The published multi-start baseline"),
          entry("rows", "Critical nodes by row generation"),
          entry("compact", "Critical nodes by the compact MILP"),
          entry("iterations", "How often the multi-start baseline starts"),
          entry("oracle", "What solves the critical-node problems inside a published method"),
          entry("search", "The combinatorial search"),
          entry("milp", "The mixed-integer program"),
          entry("seed", "Fixes the random choices"),
          entry(
              "time",
              "Limits each run; without it a count of work does, and results repeat exactly"),
          entry("expect", "Must hold for every run, as in: expect pairs >= 867"),
          entry("result", "The stored answer of one run"),
          entry("for", "The parameters of the run"),
          entry("status", "What is known about the answer"),
          entry("inputs", "A fingerprint of the inputs, by which a stale result is known"),
          entry("optimal", "Proved to be the best"),
          entry("feasible", "Valid, but a better answer may exist"),
          entry("infeasible", "Proved to have no solution"),
          entry("unknown", "No solution was found, and none was ruled out"),
          entry("km", "Kilometres"),
          entry("m", "Metres"),
          entry("ms", "Milliseconds"),
          entry("s", "Seconds"),
          entry("min", "Minutes"),
          entry("h", "Hours"),
          entry("%", "Per cent of the network's fibre"),
          entry("N", "Degrees north"),
          entry("S", "Degrees south"),
          entry("E", "Degrees east"),
          entry("W", "Degrees west"));

  private static final Map<String, String> NUMBERS =
      Map.of(
          "pairs", "The node pairs still in reach after the failure",
          "demand", "The traffic still in reach after the failure",
          "pairsLostToReach", "The pairs that stay connected, but out of reach",
          "failures", "How many nodes fail together",
          "km", "The fibre that is laid",
          "budgetKm", "The fibre that may be laid",
          "bound", "The proved bound on the objective",
          "seconds", "The solver's time");

  private Glossary() {}

  /** A keyword with the word that always follows it. */
  static String phrase(String keyword) {
    return PHRASES.getOrDefault(keyword, keyword);
  }

  static boolean isStudySetting(String phrase) {
    return StudyKind.VALUES.stream()
        .anyMatch(kind -> KindRules.of(kind).settings().contains(phrase));
  }

  static Optional<String> help(String keyword) {
    return Optional.ofNullable(HELP.get(LAST_WORDS.getOrDefault(keyword, keyword)));
  }

  /** Help for a number of a run. */
  static Optional<String> number(String name) {
    return Optional.ofNullable(NUMBERS.get(name));
  }
}
