package org.tonet.language.scoping;

import com.google.inject.Inject;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.tonet.language.resource.Imports;
import org.tonet.language.resource.TonetResource;
import org.tonet.model.Declaration;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.Study;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.Traffic;
import org.tonet.model.query.Networks;

/**
 * A node is visible in its network, in those that extend it, and in their traffic and studies. A
 * network or traffic is visible in its file and in all that import it. Scopes are cached hash maps,
 * so linking takes linear time.
 */
public class NameScopes implements IScopeProvider {
  private final IResourceScopeCache cache;

  private record Key(EObject owner) {}

  @Inject
  NameScopes(IResourceScopeCache cache) {
    this.cache = cache;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    EClass type = reference.getEReferenceType();
    if (type.equals(Literals.NODE)) {
      return network(context).map(this::nodes).orElse(IScope.NULLSCOPE);
    }
    return context.eResource() instanceof TonetResource resource
        ? cache.get(new Key(type), resource, () -> scope(declarations(resource, type)))
        : IScope.NULLSCOPE;
  }

  /** The known network whose nodes an element may name. */
  public static Optional<Network> network(EObject element) {
    Declaration declaration = EcoreUtil2.getContainerOfType(element, Declaration.class);
    Network network = null;
    if (declaration instanceof Network own) {
      network = own;
    } else if (declaration instanceof Traffic traffic) {
      network = traffic.getNetwork();
    } else if (declaration instanceof Study study) {
      network = study.getNetwork();
    }
    return Optional.ofNullable(network).filter(known -> !known.eIsProxy());
  }

  private IScope nodes(Network network) {
    return cache.get(
        new Key(network),
        network.eResource(),
        () ->
            scope(Networks.lineage(network).stream().flatMap(owner -> owner.getNodes().stream())));
  }

  private static Stream<Named> declarations(TonetResource resource, EClass type) {
    return Imports.closure(resource).stream()
        .flatMap(file -> file.model().getDeclarations().stream())
        .filter(type::isInstance)
        .map(Named.class::cast);
  }

  private static IScope scope(Stream<? extends Named> elements) {
    return MapBasedScope.createScope(
        IScope.NULLSCOPE,
        elements
            .filter(element -> element.getName() != null)
            .map(
                element ->
                    EObjectDescription.create(QualifiedName.create(element.getName()), element))
            .toList());
  }
}
