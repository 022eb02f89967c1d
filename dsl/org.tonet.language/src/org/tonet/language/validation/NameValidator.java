package org.tonet.language.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.validation.Check;
import org.jspecify.annotations.Nullable;
import org.tonet.language.IssueCodes;
import org.tonet.language.resource.Imports;
import org.tonet.model.Import;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.Study;
import org.tonet.model.TonetFile;
import org.tonet.model.TonetPackage.Literals;
import org.tonet.model.query.FlatNetwork;

/** A name means one thing. Networks, traffic, studies and nodes each have names of their own. */
public class NameValidator extends TopicValidator {
  private record Key(EClass type, String name) {}

  @Check
  public void checkNotEmpty(Named element) {
    if (element.getName().isBlank()) {
      reject(
          nameOf(element),
          IssueCodes.EMPTY_NAME,
          "a name cannot be empty",
          "write a name between the quotes");
    }
  }

  @Check
  public void checkDeclarations(TonetFile file) {
    Map<Key, Named> visible = new HashMap<>();
    for (Import statement : file.getImports()) {
      List<Named> brought = brought(statement);
      // Two of one name behind a single import are an error of that file.
      for (Named element : brought) {
        Named first = visible.get(key(element));
        if (first != null && !brought.contains(first)) {
          String message =
              kind(element)
                  + " "
                  + quote(element)
                  + " is declared both "
                  + where(first)
                  + " and "
                  + where(element);
          reject(
              at(statement, Literals.IMPORT__PATH),
              IssueCodes.REPEATED_NAME,
              message,
              "rename one of them");
        }
      }
      brought.forEach(element -> visible.putIfAbsent(key(element), element));
    }
    named(file)
        .forEach(element -> checkUnique(element, visible.putIfAbsent(key(element), element)));
  }

  @Check
  public void checkNodes(Network network) {
    FlatNetwork flat = flat(network);
    network.getNodes().forEach(node -> checkUnique(node, flat.node(node.getName()).orElse(null)));
  }

  private void checkUnique(Named element, @Nullable Named first) {
    if (first != null && !first.equals(element) && !isFull()) {
      reject(
          nameOf(element),
          IssueCodes.REPEATED_NAME,
          kind(element) + " " + quote(element) + " is already declared " + where(first),
          "rename or delete one of them");
    }
  }

  private static List<Named> brought(Import statement) {
    return Imports.target(statement).stream()
        .flatMap(target -> Imports.closure(target).stream())
        .filter(resource -> !resource.equals(statement.eResource()))
        .flatMap(resource -> named(resource.model()))
        .filter(element -> !(element instanceof Study))
        .toList();
  }

  private static Stream<Named> named(TonetFile file) {
    return file.getDeclarations().stream().filter(Named.class::isInstance).map(Named.class::cast);
  }

  private static Key key(Named element) {
    return new Key(element.eClass(), element.getName());
  }

  private static String kind(Named element) {
    return element.eClass().getName().toLowerCase(Locale.ROOT);
  }
}
