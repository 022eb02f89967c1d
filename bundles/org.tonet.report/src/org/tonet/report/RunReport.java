package org.tonet.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tonet.model.Expectation;
import org.tonet.model.Field;
import org.tonet.model.Result;
import org.tonet.model.Study;

/**
 * All that a report says of one run.
 *
 * @param file the study's file, as the user named it
 * @param seconds the time in solvers alone
 * @param interrupted whether the user cut the run short
 */
public record RunReport(
    String file,
    Study study,
    Result result,
    BigDecimal seconds,
    boolean interrupted,
    List<Check> checks) {
  public RunReport {
    checks = List.copyOf(checks);
  }

  /** The run's parameters in words, such as "failures 4, budget 885 km". */
  public static String describe(List<Field> parameters) {
    return parameters.stream()
        .map(field -> Words.label(field.getName()) + " " + Words.of(field.getValue()))
        .collect(Collectors.joining(", "));
  }

  /**
   * An expectation, held against the run.
   *
   * @param line where it stands in the file
   * @param actual empty where the run has no such number
   */
  public record Check(Expectation expectation, int line, Optional<BigDecimal> actual, boolean met) {
    /** Such as "expected pairs >= 867, but found 866". */
    public String describe() {
      String field = Printable.line(expectation.getField());
      return "expected %s %s %s, %s"
          .formatted(
              field,
              expectation.getComparison().getLiteral(),
              expectation.getValue().toPlainString(),
              actual
                  .map(value -> (met ? "and found " : "but found ") + value.toPlainString())
                  .orElse("but the run has no " + field));
    }
  }
}
