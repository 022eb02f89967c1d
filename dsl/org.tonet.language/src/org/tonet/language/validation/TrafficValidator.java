package org.tonet.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.IssueCodes;
import org.tonet.model.AllPairs;
import org.tonet.model.Demand;
import org.tonet.model.Node;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.Traffic;
import org.tonet.model.TrafficSetting;
import org.tonet.model.query.Networks;

/** Traffic states each demand once, and serves only the network it is on and its descendants. */
public class TrafficValidator extends TopicValidator {
  @Check
  public void checkRepeats(Traffic traffic) {
    List<AllPairs> uniform = traffic.getAllPairs();
    uniform.stream()
        .skip(1)
        .forEach(
            again ->
                reject(
                    at(again),
                    IssueCodes.REPEATED_SETTING,
                    "'all pairs' is already stated " + where(uniform.get(0)),
                    "delete one of them"));
    Map<Set<Node>, Demand> seen = new HashMap<>();
    for (Demand demand : traffic.getDemands()) {
      Demand first = hasKnownEnds(demand) ? seen.putIfAbsent(unordered(demand), demand) : null;
      if (first != null && !isFull()) {
        reject(
            at(demand),
            IssueCodes.REPEATED_PAIR,
            ends(demand) + " already have a demand, " + where(first),
            "merge the two: a demand runs both ways");
      }
    }
  }

  @Check
  public void checkNetwork(TrafficSetting setting) {
    Traffic traffic = setting.getTraffic();
    if (traffic.eIsProxy() || traffic.getNetwork().eIsProxy()) {
      return;
    }
    wholeNetwork(setting)
        .filter(network -> !Networks.lineage(network).contains(traffic.getNetwork()))
        .ifPresent(
            network ->
                reject(
                    at(setting, Literals.TRAFFIC_SETTING__TRAFFIC),
                    IssueCodes.FOREIGN_TRAFFIC,
                    "traffic "
                        + quote(traffic)
                        + " is on network "
                        + quote(traffic.getNetwork())
                        + ", which "
                        + quote(network)
                        + " does not extend",
                    "use traffic on " + quote(network) + ", or on a network that it extends"));
  }
}
