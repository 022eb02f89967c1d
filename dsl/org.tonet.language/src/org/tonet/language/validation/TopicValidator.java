package org.tonet.language.validation;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.jspecify.annotations.Nullable;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.scoping.NameScopes;
import org.tonet.language.text.Words;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Networks;

/**
 * The rules of one topic. An issue carries its likely fix as its first datum, and after a limit no
 * more are made, so that a large and broken file is refused quickly.
 */
abstract class TopicValidator extends AbstractDeclarativeValidator {
  /** An element, one of its features, or one value of such a feature. */
  record Spot(EObject element, @Nullable EStructuralFeature feature, int index) {}

  private record Flat(Network network) {}

  private enum Tally {
    ERRORS,
    WARNINGS
  }

  /** Only the validator that is composed of the topics registers itself. */
  @Inject
  @Override
  public void register(EValidatorRegistrar unusedRegistrar) {}

  static Spot at(EObject element) {
    return new Spot(element, null, INSIGNIFICANT_INDEX);
  }

  static Spot at(EObject element, EStructuralFeature feature) {
    return new Spot(element, feature, INSIGNIFICANT_INDEX);
  }

  static Spot nameOf(Named element) {
    return at(element, Literals.NAMED__NAME);
  }

  void reject(Spot spot, String code, String message, String fix) {
    int count = count(Tally.ERRORS);
    if (count <= InputLimits.DIAGNOSTICS) {
      error(message, spot.element(), spot.feature(), spot.index(), code, fix);
    } else if (count == InputLimits.DIAGNOSTICS + 1) {
      error(
          "further errors are not shown",
          spot.element(),
          spot.feature(),
          spot.index(),
          IssueCodes.TOO_MANY_ISSUES);
    }
  }

  void warn(Spot spot, String code, String message, String fix) {
    int count = count(Tally.WARNINGS);
    if (count <= InputLimits.DIAGNOSTICS) {
      warning(message, spot.element(), spot.feature(), spot.index(), code, fix);
    } else if (count == InputLimits.DIAGNOSTICS + 1) {
      warning(
          "further warnings are not shown",
          spot.element(),
          spot.feature(),
          spot.index(),
          IssueCodes.TOO_MANY_ISSUES);
    }
  }

  /** Whether further errors would be dropped, so that costly ones need not be worded. */
  boolean isFull() {
    return (Integer) getContext().getOrDefault(Tally.ERRORS, 0) > InputLimits.DIAGNOSTICS;
  }

  FlatNetwork flat(Network network) {
    return (FlatNetwork)
        getContext().computeIfAbsent(new Flat(network), key -> FlatNetwork.of(network));
  }

  /** The network that an element speaks of, provided that all its ancestors are known. */
  static Optional<Network> wholeNetwork(EObject element) {
    return NameScopes.network(element)
        .filter(network -> Networks.lineage(network).get(0).getBase() == null);
  }

  /** Where another element stands, as seen from the file that is being checked. */
  String where(EObject other) {
    if (!(other.eResource() instanceof TonetResource file)) {
      return "elsewhere";
    }
    String line = "line " + NodeModelUtils.findActualNodeFor(other).getStartLine();
    return "in "
        + (file.equals(getCurrentObject().eResource()) ? line : line + " of " + file.shownPath());
  }

  static String quote(Named element) {
    return Words.quote(element.getName());
  }

  static String ends(NodePair pair) {
    return quote(pair.getFrom()) + " and " + quote(pair.getTo());
  }

  static boolean hasKnownEnds(NodePair pair) {
    return !pair.getFrom().eIsProxy() && !pair.getTo().eIsProxy();
  }

  /** The two ends, in no order. */
  static Set<Node> unordered(NodePair pair) {
    return Set.copyOf(List.of(pair.getFrom(), pair.getTo()));
  }

  private int count(Tally tally) {
    int count = (Integer) getContext().getOrDefault(tally, 0) + 1;
    getContext().put(tally, count);
    return count;
  }
}
