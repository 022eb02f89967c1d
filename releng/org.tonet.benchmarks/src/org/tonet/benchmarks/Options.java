package org.tonet.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.tonet.solvers.Limits;

/** What the command line asks for. */
record Options(
    List<String> suites, List<String> filters, Optional<Duration> time, Optional<Integer> threads) {
  private static final long SEED = 1;

  static Options parse(List<String> arguments, Set<String> suiteNames) {
    List<String> suites = new ArrayList<>();
    List<String> filters = new ArrayList<>();
    Optional<Duration> time = Optional.empty();
    Optional<Integer> threads = Optional.empty();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      if (word.equals("--time")) {
        time = Optional.of(Duration.ofSeconds(count(word, rest)));
      } else if (word.equals("--threads")) {
        threads = Optional.of(count(word, rest));
      } else if (word.startsWith("--")) {
        throw new IllegalArgumentException("there is no option " + word);
      } else {
        (suiteNames.contains(word) ? suites : filters).add(word);
      }
    }
    if (suites.isEmpty()) {
      throw new IllegalArgumentException("name at least one suite");
    }
    return new Options(suites, filters, time, threads);
  }

  private static int count(String option, Iterator<String> rest) {
    String value = rest.hasNext() ? rest.next() : "";
    if (!value.matches("[1-9][0-9]{0,5}")) {
      throw new IllegalArgumentException(option + " takes a whole number, not '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  boolean selects(String caseName) {
    String words = " " + caseName.toLowerCase(Locale.ROOT);
    return filters.stream()
        .allMatch(
            filter ->
                Arrays.stream(filter.toLowerCase(Locale.ROOT).split(",", -1))
                    .anyMatch(start -> words.contains(" " + start)));
  }

  /** On all cores and without a time limit, unless the command line says otherwise. */
  Limits limits() {
    Limits allCores = Limits.repeatable(SEED);
    Limits limits = threads.map(allCores::withThreads).orElse(allCores);
    return time.map(limits::withTime).orElse(limits);
  }

  Limits limits(int defaultSeconds) {
    return limits().withTime(time.orElse(Duration.ofSeconds(defaultSeconds)));
  }

  /** Whether all cases run as their targets were set, so that those can be judged. */
  boolean isFullRun() {
    return filters.isEmpty() && time.isEmpty();
  }
}
