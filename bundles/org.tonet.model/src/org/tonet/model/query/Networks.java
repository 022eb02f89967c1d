package org.tonet.model.query;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonet.model.Network;
import org.tonet.model.NetworkSetting;

/** Inheritance between networks. A cycle or an unknown base ends the line of ancestors. */
public final class Networks {
  private Networks() {}

  /** The networks that this one extends, the farthest first, and then the network itself. */
  public static List<Network> lineage(Network network) {
    Set<Network> seen = new LinkedHashSet<>();
    Network next = network;
    while (next != null && !next.eIsProxy() && seen.add(next)) {
      next = next.getBase();
    }
    List<Network> lineage = new ArrayList<>(seen);
    Collections.reverse(lineage);
    return lineage;
  }

  /** The setting of the network, or else of its nearest ancestor that has one. */
  public static <T extends NetworkSetting> Optional<T> setting(Network network, Class<T> type) {
    return lineage(network).stream()
        .flatMap(ancestor -> ancestor.getSettings().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .reduce((farther, nearer) -> nearer);
  }
}
