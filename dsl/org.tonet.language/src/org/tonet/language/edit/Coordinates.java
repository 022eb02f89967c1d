package org.tonet.language.edit;

import org.tonet.model.GeoPosition;
import org.tonet.model.PlanarPosition;
import org.tonet.model.Position;
import org.tonet.model.query.Positions;
import org.tonet.model.query.Quantities;

/** A position, as an edit states it. */
public sealed interface Coordinates {
  /** Degrees north and east; negative in the south and west. */
  record Geographic(double latitude, double longitude) implements Coordinates {}

  /** Kilometres on a plane. */
  record Planar(double x, double y) implements Coordinates {}

  static Coordinates of(Position position) {
    if (position instanceof GeoPosition geo) {
      return new Geographic(Positions.latitude(geo), Positions.longitude(geo));
    }
    PlanarPosition planar = (PlanarPosition) position;
    return new Planar(
        Quantities.kilometres(planar.getX()).doubleValue(),
        Quantities.kilometres(planar.getY()).doubleValue());
  }
}
