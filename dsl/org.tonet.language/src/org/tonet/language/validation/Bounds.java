package org.tonet.language.validation;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.InputLimits;
import org.tonet.model.BudgetSetting;
import org.tonet.model.DeltaSetting;
import org.tonet.model.DetourSetting;
import org.tonet.model.GeoPosition;
import org.tonet.model.IterationsSetting;
import org.tonet.model.Length;
import org.tonet.model.MaxDegreeSetting;
import org.tonet.model.PlanarPosition;
import org.tonet.model.PrecisionSetting;
import org.tonet.model.ReachSetting;
import org.tonet.model.Route;
import org.tonet.model.TimeSetting;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.Volume;
import org.tonet.model.WorstSetting;
import org.tonet.model.query.Quantities;
import org.tonet.model.util.TonetSwitch;

/**
 * The range of each number. Lengths are bounded so that all links between 2,000 nodes, in units of
 * the finest precision and with the greatest detour, still sum within a long.
 */
enum Bounds {
  LENGTH("length", "0", "1000000", " km"),
  COORDINATE("coordinate", "-100000", "100000", " km"),
  REACH("reach", "0", "1000000000", " km"),
  DELTA("delta", "0", "1000000", " km"),
  PRECISION("precision", "0.001", "1000000", " m"),
  DETOUR("detour", "1", "10", ""),
  LATITUDE("latitude", "0", "90", ""),
  LONGITUDE("longitude", "0", "180", ""),
  BUDGET("budget", "0", "1000000000", " km"),
  SHARE("budget", "0", "100000", "%"),
  DEMAND("demand", "0", "1000000000000", ""),
  EXCESS("excess", "0", "1000000000000", ""),
  TIME("time", "0.001", "10000000", " s"),
  WORST("worst", "1", Integer.toString(InputLimits.WORST_SETS), ""),
  DEGREE("max degree", "1", "1000000", ""),
  ITERATIONS("iterations", "1", "1000000000", "");

  /** A number of the model, in the unit of its bounds. */
  record Reading(TopicValidator.Spot spot, BigDecimal value, Bounds bounds) {
    boolean isInRange() {
      return value.compareTo(bounds.least) >= 0 && value.compareTo(bounds.greatest) <= 0;
    }
  }

  private final String noun;
  private final BigDecimal least;
  private final BigDecimal greatest;
  private final String unit;

  Bounds(String noun, String least, String greatest, String unit) {
    this.noun = noun;
    this.least = new BigDecimal(least);
    this.greatest = new BigDecimal(greatest);
    this.unit = unit;
  }

  String noun() {
    return noun;
  }

  boolean allowsNegative() {
    return least.signum() < 0;
  }

  String range() {
    return "from " + least + unit + " to " + greatest + unit;
  }

  /** The bounded numbers that the element itself holds. */
  static List<Reading> readings(EObject element) {
    return new Readings().doSwitch(element);
  }

  private static final class Readings extends TonetSwitch<List<Reading>> {
    @Override
    public List<Reading> caseRoute(Route route) {
      return route.getLength() == null ? List.of() : List.of(kilometres(route.getLength(), LENGTH));
    }

    @Override
    public List<Reading> casePlanarPosition(PlanarPosition position) {
      return List.of(
          kilometres(position.getX(), COORDINATE), kilometres(position.getY(), COORDINATE));
    }

    @Override
    public List<Reading> caseGeoPosition(GeoPosition position) {
      return List.of(
          attribute(position, Literals.GEO_POSITION__LATITUDE, LATITUDE),
          attribute(position, Literals.GEO_POSITION__LONGITUDE, LONGITUDE));
    }

    @Override
    public List<Reading> caseReachSetting(ReachSetting reach) {
      return List.of(kilometres(reach.getValue(), REACH));
    }

    @Override
    public List<Reading> caseDeltaSetting(DeltaSetting delta) {
      return List.of(kilometres(delta.getValue(), DELTA));
    }

    @Override
    public List<Reading> casePrecisionSetting(PrecisionSetting precision) {
      Length step = precision.getValue();
      return List.of(new Reading(TopicValidator.at(step), Quantities.metres(step), PRECISION));
    }

    @Override
    public List<Reading> caseDetourSetting(DetourSetting detour) {
      return List.of(attribute(detour, Literals.DETOUR_SETTING__FACTOR, DETOUR));
    }

    @Override
    public List<Reading> caseBudgetSetting(BudgetSetting budget) {
      return budget.getValues().stream()
          .map(
              value ->
                  value instanceof Length length
                      ? kilometres(length, BUDGET)
                      : new Reading(TopicValidator.at(value), value.getAmount(), SHARE))
          .toList();
    }

    @Override
    public List<Reading> caseVolume(Volume volume) {
      Reading amount = attribute(volume, Literals.VOLUME__AMOUNT, DEMAND);
      return volume.getExcess() == null
          ? List.of(amount)
          : List.of(amount, attribute(volume, Literals.VOLUME__EXCESS, EXCESS));
    }

    @Override
    public List<Reading> caseTimeSetting(TimeSetting time) {
      return List.of(
          new Reading(
              TopicValidator.at(time, Literals.TIME_SETTING__AMOUNT),
              Quantities.seconds(time),
              TIME));
    }

    @Override
    public List<Reading> caseWorstSetting(WorstSetting worst) {
      return List.of(attribute(worst, Literals.WORST_SETTING__COUNT, WORST));
    }

    @Override
    public List<Reading> caseMaxDegreeSetting(MaxDegreeSetting degree) {
      return List.of(attribute(degree, Literals.MAX_DEGREE_SETTING__DEGREE, DEGREE));
    }

    @Override
    public List<Reading> caseIterationsSetting(IterationsSetting iterations) {
      return List.of(attribute(iterations, Literals.ITERATIONS_SETTING__COUNT, ITERATIONS));
    }

    @Override
    public List<Reading> defaultCase(EObject element) {
      return List.of();
    }

    private static Reading kilometres(Length length, Bounds bounds) {
      return new Reading(TopicValidator.at(length), Quantities.kilometres(length), bounds);
    }

    private static Reading attribute(EObject element, EAttribute attribute, Bounds bounds) {
      BigDecimal value =
          element.eGet(attribute) instanceof Integer whole
              ? BigDecimal.valueOf(whole)
              : (BigDecimal) element.eGet(attribute);
      return new Reading(TopicValidator.at(element, attribute), value, bounds);
    }
  }
}
