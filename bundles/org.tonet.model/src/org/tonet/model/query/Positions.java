package org.tonet.model.query;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonet.model.EastWest;
import org.tonet.model.GeoPosition;
import org.tonet.model.NorthSouth;
import org.tonet.model.PlanarPosition;
import org.tonet.model.Position;

/** Coordinates and straight-line distances, the same to the last digit on every machine. */
public final class Positions {
  private static final double EARTH_RADIUS_METRES = 6_371_000;

  private Positions() {}

  /** Degrees north; negative in the south. */
  public static double latitude(GeoPosition position) {
    double degrees = position.getLatitude().doubleValue();
    return position.getNorthSouth() == NorthSouth.NORTH ? degrees : -degrees;
  }

  /** Degrees east; negative in the west. */
  public static double longitude(GeoPosition position) {
    double degrees = position.getLongitude().doubleValue();
    return position.getEastWest() == EastWest.EAST ? degrees : -degrees;
  }

  /** The distance in metres, where both positions are given and of one class. */
  public static Optional<BigDecimal> metres(@Nullable Position from, @Nullable Position to) {
    if (from instanceof GeoPosition a && to instanceof GeoPosition b) {
      return Optional.of(BigDecimal.valueOf(greatCircle(a, b)));
    }
    if (from instanceof PlanarPosition a && to instanceof PlanarPosition b) {
      return Optional.of(straightLine(a, b));
    }
    return Optional.empty();
  }

  /** The haversine formula, which stays accurate over short distances. */
  private static double greatCircle(GeoPosition from, GeoPosition to) {
    double fromLatitude = StrictMath.toRadians(latitude(from));
    double toLatitude = StrictMath.toRadians(latitude(to));
    double north = StrictMath.sin((toLatitude - fromLatitude) / 2);
    double east = StrictMath.sin(StrictMath.toRadians(longitude(to) - longitude(from)) / 2);
    double haversine =
        north * north + StrictMath.cos(fromLatitude) * StrictMath.cos(toLatitude) * (east * east);
    return 2 * EARTH_RADIUS_METRES * StrictMath.asin(StrictMath.sqrt(Math.min(1, haversine)));
  }

  /** Cut to 14 digits, so that a distance of exactly half a step is not rounded down by noise. */
  private static BigDecimal straightLine(PlanarPosition from, PlanarPosition to) {
    BigDecimal x = Quantities.metres(to.getX()).subtract(Quantities.metres(from.getX()));
    BigDecimal y = Quantities.metres(to.getY()).subtract(Quantities.metres(from.getY()));
    double distance = StrictMath.hypot(x.doubleValue(), y.doubleValue());
    return BigDecimal.valueOf(distance).round(new MathContext(14));
  }
}
