package org.tonet.language.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.impl.LinkingHelper;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Words;
import org.tonet.model.Network;
import org.tonet.model.TonetPackage.Literals;

/** Every name that is used is declared. */
public class ReferenceValidator extends TopicValidator {
  private static final int MOST_LISTED = 5;

  private final IScopeProvider scopes;
  private final LinkingHelper linking;

  @Inject
  ReferenceValidator(IScopeProvider scopes, LinkingHelper linking) {
    this.scopes = scopes;
    this.linking = linking;
  }

  @Check
  public void checkReferences(EObject element) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment() && element.eIsSet(reference)) {
        Object value = element.eGet(reference);
        List<?> targets = value instanceof List<?> many ? many : List.of(value);
        for (int i = 0; i < targets.size(); i++) {
          if (((EObject) targets.get(i)).eIsProxy() && !isFull()) {
            rejectUnknown(element, reference, i);
          }
        }
      }
    }
  }

  private void rejectUnknown(EObject element, EReference reference, int index) {
    boolean isNode = reference.getEReferenceType().equals(Literals.NODE);
    Optional<Network> network = wholeNetwork(element);
    if (isNode && network.isEmpty()) {
      // The fault lies with the network, and is reported there.
      return;
    }
    String name =
        linking.getCrossRefNodeAsString(
            NodeModelUtils.findNodesForFeature(element, reference).get(index), true);
    String kind = reference.getEReferenceType().getName().toLowerCase(Locale.ROOT);
    List<String> known = new ArrayList<>();
    scopes
        .getScope(element, reference)
        .getAllElements()
        .forEach(found -> known.add(found.getName().toString()));
    reject(
        new Spot(element, reference, reference.isMany() ? index : INSIGNIFICANT_INDEX),
        IssueCodes.UNKNOWN_NAME,
        "unknown "
            + kind
            + " "
            + Words.quote(name)
            + (isNode ? " in network " + quote(network.orElseThrow()) : ""),
        Words.nearest(name, known)
            .map(nearest -> "did you mean " + Words.quote(nearest) + "?")
            .orElseGet(() -> advice(isNode, known)));
  }

  private static String advice(boolean isNode, List<String> known) {
    String declare =
        isNode ? "declare it in the network" : "declare it, or import the file that does";
    return known.isEmpty() || known.size() > MOST_LISTED
        ? declare
        : "use " + Words.either(known.stream().map(Words::quote).toList()) + ", or " + declare;
  }
}
