package org.tonet.solvers.critical.memetic;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;

/** Square grids of unit links, with the nodes numbered row by row. */
final class Grids {
  private Grids() {}

  static Network square(int side, long reach) {
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        links.add(new Link(node - 1, node, 1));
      }
      if (node >= side) {
        links.add(new Link(node - side, node, 1));
      }
    }
    return new Network(side * side, links, reach, 0);
  }
}
