package org.tonet.workbench.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tonet.model.NumberValue;
import org.tonet.report.RunReport;
import org.tonet.report.Words;

/**
 * A study's measure against what varies: a parameter in a sweep, or another number of the groups
 * that its runs list.
 *
 * @param stepped whether a value holds until the next point, as on a frontier
 */
record Chart(String across, String up, List<Series> series, boolean stepped) {
  private static final String RANK = "rank";

  record Series(String name, List<Dot> dots) {}

  record Dot(double x, double y, Row row) {}

  /** Empty where there are not two points to compare. */
  static Optional<Chart> of(StudyRuns study) {
    List<Row> groups = study.runs().stream().flatMap(run -> run.children().stream()).toList();
    List<Row> rows = groups.isEmpty() ? study.runs() : groups;
    return rows.stream()
        .flatMap(row -> row.measure().stream())
        .findFirst()
        .map(measure -> of(rows, measure, !groups.isEmpty()))
        .filter(chart -> chart.dots().size() > 1);
  }

  List<Dot> dots() {
    return series.stream().flatMap(line -> line.dots().stream()).toList();
  }

  private static Chart of(List<Row> rows, String measure, boolean grouped) {
    String across = grouped ? cost(rows, measure) : sweptParameter(rows);
    Map<String, List<Dot>> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      NumberValue x = row.numbers().get(across);
      NumberValue y = row.numbers().get(measure);
      if (y != null) {
        double place = x != null ? x.getAmount().doubleValue() : row.point().orElse(row.run()) + 1;
        lines
            .computeIfAbsent(seriesName(row, across), name -> new ArrayList<>())
            .add(new Dot(place, y.getAmount().doubleValue(), row));
      }
    }
    lines.values().forEach(dots -> dots.sort(Comparator.comparingDouble(Dot::x)));
    return new Chart(
        withUnit(rows.get(0), across),
        withUnit(rows.get(0), measure),
        lines.entrySet().stream().map(line -> new Series(line.getKey(), line.getValue())).toList(),
        grouped && !across.equals(RANK));
  }

  /** The first number after the measure that differs between groups. */
  private static String cost(List<Row> rows, String measure) {
    List<String> labels = new ArrayList<>(rows.get(0).numbers().keySet());
    return labels.stream()
        .skip(labels.indexOf(measure) + 1L)
        .filter(label -> variety(rows, label) > 1)
        .findFirst()
        .orElse(RANK);
  }

  private static String sweptParameter(List<Row> rows) {
    return rows.get(0).result().getParameters().stream()
        .map(parameter -> Words.label(parameter.getName()))
        .max(Comparator.comparingLong(label -> variety(rows, label)))
        .orElse(RANK);
  }

  private static long variety(List<Row> rows, String label) {
    return rows.stream().map(row -> row.amount(label)).distinct().count();
  }

  private static String seriesName(Row row, String across) {
    return RunReport.describe(
        row.result().getParameters().stream()
            .filter(parameter -> !Words.label(parameter.getName()).equals(across))
            .toList());
  }

  private static String withUnit(Row row, String label) {
    NumberValue number = row.numbers().get(label);
    return number == null || number.getUnit() == null || number.getUnit().equals(label)
        ? label
        : label + " (" + number.getUnit() + ")";
  }
}
