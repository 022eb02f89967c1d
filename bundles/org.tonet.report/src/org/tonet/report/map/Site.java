package org.tonet.report.map;

import java.util.Optional;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;

/**
 * A node on the map.
 *
 * @param location as the network states it; empty where the point was found automatically
 * @param owner the network that declares it
 */
public record Site(
    String name, Point point, Optional<Location> location, int degree, String owner) {
  public boolean isAutomatic() {
    return location.isEmpty();
  }
}
