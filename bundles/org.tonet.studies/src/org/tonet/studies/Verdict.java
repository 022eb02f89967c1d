package org.tonet.studies;

import java.math.BigDecimal;
import java.util.Optional;
import org.tonet.model.Expectation;

/**
 * How one expectation fared in one run.
 *
 * @param actual empty where the run has no such number, which is a miss
 */
public record Verdict(Expectation expectation, Optional<BigDecimal> actual) {
  public boolean isMet() {
    return actual.map(value -> holds(value.compareTo(expectation.getValue()))).orElse(false);
  }

  private boolean holds(int order) {
    return switch (expectation.getComparison()) {
      case EQUAL -> order == 0;
      case NOT_EQUAL -> order != 0;
      case LESS -> order < 0;
      case AT_MOST -> order <= 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
    };
  }
}
