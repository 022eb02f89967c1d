package org.tonet.language.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.tonet.model.Expectation;
import org.tonet.model.Setting;
import org.tonet.model.StudyKind;
import org.tonet.model.Variant;

/**
 * What a kind of study takes and gives. A new kind adds a case here, and no rule changes.
 *
 * @param required the settings that it needs, by their words
 * @param optional the settings that it may have
 * @param takesPaperMethod whether it takes {@code method paper} without a warning
 * @param variants its published algorithms
 * @param numbers the numbers of a run, which {@code expect} may name
 */
public record KindRules(
    List<String> required,
    List<String> optional,
    boolean takesPaperMethod,
    Set<Variant> variants,
    List<String> numbers) {
  private static final List<String> COMMON = List.of("traffic", "method", "seed", "time", "expect");
  private static final List<String> FAILURE_NUMBERS =
      List.of(
          "pairs",
          "demand",
          "failures",
          "bound",
          "seconds",
          "pairsLostToReach",
          "totalPairs",
          "totalDemand");

  public static KindRules of(StudyKind kind) {
    return switch (kind) {
      case CRITICAL ->
          new KindRules(
              List.of("failures"),
              List.of("protect", "worst", "variant"),
              true,
              EnumSet.of(Variant.ROWS, Variant.COMPACT),
              FAILURE_NUMBERS);
      case OUTAGE -> new KindRules(List.of("fail"), List.of(), true, Set.of(), FAILURE_NUMBERS);
      case UPGRADE, DESIGN ->
          new KindRules(
              List.of("failures", "budget"),
              List.of(
                  "protect", "max degree", "only candidates", "variant", "iterations", "oracle"),
              true,
              EnumSet.range(Variant.S1, Variant.MULTISTART),
              List.of(
                  "pairs",
                  "demand",
                  "km",
                  "failures",
                  "budgetKm",
                  "bound",
                  "seconds",
                  "pairsBefore",
                  "demandBefore",
                  "totalPairs",
                  "totalDemand"));
      case FRONTIER ->
          new KindRules(
              List.of("failures"),
              List.of("budget", "protect", "max degree", "only candidates"),
              false,
              Set.of(),
              List.of(
                  "pairs",
                  "demand",
                  "km",
                  "failures",
                  "budgetKm",
                  "seconds",
                  "totalPairs",
                  "totalDemand"));
    };
  }

  public List<String> settings() {
    return Stream.of(required, optional, COMMON).flatMap(List::stream).toList();
  }

  /** Whether the kind chooses links to build. */
  boolean buildsLinks() {
    return optional.contains("only candidates");
  }

  /** The words that a setting starts with, which its class is named after. */
  public static String words(Setting setting) {
    if (setting instanceof Expectation) {
      return "expect";
    }
    String name = setting.eClass().getName().replace("Setting", "");
    return name.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }
}
