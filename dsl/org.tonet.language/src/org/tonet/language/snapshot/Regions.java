package org.tonet.language.snapshot;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.text.Region;
import org.tonet.model.Named;
import org.tonet.model.TonetPackage.Literals;

/** Where the elements of a parsed model are written, each in the text of its own file. */
public final class Regions {
  private Regions() {}

  /**
   * From the element's first token to its last. A block still open at the end ends one past the
   * text.
   */
  public static Region of(EObject element) {
    return of(NodeModelUtils.findActualNodeFor(element));
  }

  /** The first value of a feature; the whole element if none is written. */
  public static Region of(EObject element, EStructuralFeature feature) {
    List<Region> all = all(element, feature);
    return all.isEmpty() ? of(element) : all.get(0);
  }

  public static Region ofName(Named element) {
    return of(element, Literals.NAMED__NAME);
  }

  /** Each value of a feature. */
  public static List<Region> all(EObject element, EStructuralFeature feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).stream().map(Regions::of).toList();
  }

  /** The real path of the file that holds the element. */
  public static Path file(EObject element) {
    return Path.of(element.eResource().getURI().toFileString());
  }

  /** The whole text of the file that holds the element. */
  public static String fileText(EObject element) {
    return ((TonetResource) element.eResource()).text();
  }

  private static Region of(INode node) {
    return new Region(node.getOffset(), node.getEndOffset());
  }
}
