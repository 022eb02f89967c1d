package org.tonet.report.map;

import java.math.BigDecimal;
import java.util.Optional;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.LinkKind;

/**
 * A link, candidate or forbidden link on the map.
 *
 * @param km its length, where the network gives or implies one
 * @param owner the network that declares it
 */
public record Line(LinkKind kind, Ends ends, Optional<BigDecimal> km, String owner) {
  public LinkElement element() {
    return new LinkElement(kind, ends);
  }
}
