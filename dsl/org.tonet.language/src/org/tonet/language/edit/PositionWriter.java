package org.tonet.language.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.text.Replacement;
import org.tonet.model.GeoPosition;
import org.tonet.model.LengthUnit;
import org.tonet.model.Node;
import org.tonet.model.PlanarPosition;
import org.tonet.model.Position;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Quantities;

/**
 * Writes positions in the manner of a network's other ones: in their unit, and with as many
 * decimals.
 */
final class PositionWriter {
  /** About 11 m. */
  private static final int DRAGGED_DEGREE_DECIMALS = 4;

  private static final int DRAGGED_KM_DECIMALS = 3;
  private static final int MOST_DECIMALS = 9;

  /** A number, and the direction or unit after it. */
  private record Axis(BigDecimal amount, String word) {
    String written() {
      return amount.toPlainString() + " " + word;
    }
  }

  private final boolean isDragged;
  private final LengthUnit usualUnit;
  private final int fewestDecimals;
  private final int mostDecimals;

  /** A dragged position is rounded, as its last digits mean nothing. */
  PositionWriter(FlatNetwork network, boolean isDragged) {
    this.isDragged = isDragged;
    List<Axis> axes =
        network.nodes().stream()
            .map(Node::getPosition)
            .filter(Objects::nonNull)
            .flatMap(position -> axes(position).stream())
            .toList();
    usualUnit =
        !axes.isEmpty() && axes.stream().allMatch(axis -> axis.word().equals("m"))
            ? LengthUnit.METRE
            : LengthUnit.KILOMETRE;
    fewestDecimals = axes.stream().mapToInt(axis -> axis.amount().scale()).min().orElse(0);
    mostDecimals = axes.stream().mapToInt(axis -> axis.amount().scale()).max().orElse(0);
  }

  /** A position as a file states it. */
  static String written(Position position) {
    return written(axes(position), position instanceof GeoPosition);
  }

  /** What follows {@code at}. */
  String write(Coordinates target) throws EditRefusedException {
    return written(axes(target, usualUnit, usualUnit), target instanceof Coordinates.Geographic);
  }

  /** Changes only the numbers and directions that differ. */
  List<Replacement> change(Position old, Coordinates target) throws EditRefusedException {
    List<Replacement> changes = new ArrayList<>();
    if (Coordinates.of(old).equals(target)) {
      return changes;
    }
    if (old instanceof GeoPosition && target instanceof Coordinates.Geographic) {
      List<Axis> axes = axes(target, usualUnit, usualUnit);
      change(
          old,
          Literals.GEO_POSITION__LATITUDE,
          Literals.GEO_POSITION__NORTH_SOUTH,
          axes.get(0),
          changes);
      change(
          old,
          Literals.GEO_POSITION__LONGITUDE,
          Literals.GEO_POSITION__EAST_WEST,
          axes.get(1),
          changes);
    } else if (old instanceof PlanarPosition planar && target instanceof Coordinates.Planar) {
      List<Axis> axes = axes(target, planar.getX().getUnit(), planar.getY().getUnit());
      change(planar.getX(), Literals.QUANTITY__AMOUNT, Literals.LENGTH__UNIT, axes.get(0), changes);
      change(planar.getY(), Literals.QUANTITY__AMOUNT, Literals.LENGTH__UNIT, axes.get(1), changes);
    } else {
      changes.add(Replacement.of(Regions.of(old), write(target)));
    }
    return changes;
  }

  private static void change(
      EObject old,
      EStructuralFeature amount,
      EStructuralFeature word,
      Axis axis,
      List<Replacement> changes) {
    if (axis.amount().compareTo((BigDecimal) old.eGet(amount)) != 0) {
      changes.add(Replacement.of(Regions.of(old, amount), axis.amount().toPlainString()));
    }
    if (!axis.word().equals(old.eGet(word).toString())) {
      changes.add(Replacement.of(Regions.of(old, word), axis.word()));
    }
  }

  private static String written(List<Axis> axes, boolean isGeographic) {
    String first = axes.get(0).written();
    String second = axes.get(1).written();
    return isGeographic ? first + " " + second : "(" + first + ", " + second + ")";
  }

  private static List<Axis> axes(Position position) {
    if (position instanceof GeoPosition geo) {
      return List.of(
          new Axis(geo.getLatitude(), geo.getNorthSouth().getLiteral()),
          new Axis(geo.getLongitude(), geo.getEastWest().getLiteral()));
    }
    PlanarPosition planar = (PlanarPosition) position;
    return Stream.of(planar.getX(), planar.getY())
        .map(length -> new Axis(length.getAmount(), length.getUnit().getLiteral()))
        .toList();
  }

  private List<Axis> axes(Coordinates target, LengthUnit xUnit, LengthUnit yUnit)
      throws EditRefusedException {
    if (target instanceof Coordinates.Geographic geo) {
      // A map that repeats sideways yields longitudes past the date line.
      boolean wraps = isDragged && Math.abs(geo.longitude()) > 180;
      double longitude = wraps ? Math.IEEEremainder(geo.longitude(), 360) : geo.longitude();
      return List.of(degrees(geo.latitude(), "N", "S"), degrees(longitude, "E", "W"));
    }
    Coordinates.Planar planar = (Coordinates.Planar) target;
    return List.of(length(planar.x(), xUnit), length(planar.y(), yUnit));
  }

  private Axis degrees(double value, String positive, String negative) throws EditRefusedException {
    BigDecimal rounded = round(value, DRAGGED_DEGREE_DECIMALS);
    return new Axis(rounded.abs(), rounded.signum() < 0 ? negative : positive);
  }

  private Axis length(double km, LengthUnit unit) throws EditRefusedException {
    return new Axis(
        unit == LengthUnit.METRE ? round(km * 1000, 0) : round(km, DRAGGED_KM_DECIMALS),
        unit.getLiteral());
  }

  private BigDecimal round(double value, int draggedDecimals) throws EditRefusedException {
    if (!Double.isFinite(value)) {
      throw new EditRefusedException("a coordinate must be a number, but is " + value);
    }
    int decimals =
        isDragged
            ? Math.min(MOST_DECIMALS, Math.max(draggedDecimals, mostDecimals))
            : MOST_DECIMALS;
    BigDecimal rounded =
        Quantities.tidy(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    return rounded.setScale(Math.max(rounded.scale(), fewestDecimals));
  }
}
