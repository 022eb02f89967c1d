package org.tonet.benchmarks;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Threat;
import org.tonet.solvers.critical.BestCriticalSolver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologySolution;
import org.tonet.solvers.topology.cover.CoverTopologySolver;

/** One solve on a synthetic backbone, in a JVM of its own so that its peak memory is its own. */
public record ScaleCase(Kind kind, int nodes, int failures) {
  /** What is solved. */
  public enum Kind {
    UNLIMITED,
    REACH,
    HARDEN
  }

  /** The figures that the process printed, and the process. */
  record Result(List<String> cells, Child child) {}

  /** Prints the figures of one case, one a line. */
  public static void main(String[] arguments) {
    int[] numbers = Arrays.stream(arguments).skip(1).mapToInt(Integer::parseInt).toArray();
    ScaleCase one = new ScaleCase(Kind.valueOf(arguments[0]), numbers[0], numbers[1]);
    Limits limits = new Limits(Duration.ofSeconds(numbers[2]), numbers[3], numbers[4]);
    (one.kind == Kind.HARDEN ? one.upgrade(limits) : one.critical(limits))
        .forEach(System.out::println);
  }

  String name() {
    return "n=" + nodes + " c=" + failures + " " + kind.name().toLowerCase(Locale.ROOT);
  }

  Result run(Limits limits) {
    long seconds = Objects.requireNonNull(limits.time()).toSeconds();
    List<String> arguments =
        Stream.<Object>of(kind, nodes, failures, seconds, limits.seed(), limits.threads())
            .map(String::valueOf)
            .toList();
    Child child = Child.runJava(ScaleCase.class, arguments);
    return new Result(child.output().lines().toList(), child);
  }

  private List<Object> critical(Limits limits) {
    Backbone backbone = new Backbone(nodes);
    Network network = kind == Kind.REACH ? backbone.withBindingReach() : backbone.withoutReach();
    Solved<CriticalSolution> solved =
        Solved.critical(
            new BestCriticalSolver(), new CriticalProblem(network, Threat.of(failures)), limits);
    Failure worst = solved.solution().worst();
    return List.of(
        network.links().size(),
        worst.value(),
        new OutageEvaluator(network, PairWeights.COUNT).describe(worst.nodes()).pairsLostToReach(),
        solved.solution().bound(),
        Cells.status(solved.solution().status()),
        Cells.decimal(solved.seconds(), 2));
  }

  private List<Object> upgrade(Limits limits) {
    TopologyProblem problem = new Backbone(nodes).upgrade(failures);
    Solved<TopologySolution> solved = Solved.topology(new CoverTopologySolver(), problem, limits);
    Optional<Topology> topology = Optional.ofNullable(solved.solution().topology());
    return List.of(
        Solved.exactValue(problem.network(), problem.threat()),
        topology.map(Topology::value).orElse(0L),
        Cells.decimal(solved.seconds(), 1),
        solved.solution().bound(),
        Cells.status(solved.solution().status()),
        topology.map(Topology::length).orElse(0L),
        problem.budget());
  }
}
