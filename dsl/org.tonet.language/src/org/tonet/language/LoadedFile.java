package org.tonet.language;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonet.language.resource.TonetResource;
import org.tonet.model.TonetFile;

/**
 * A file's model, linked to those of its imports, with the diagnostics of all these files. A model
 * with errors may be incomplete, and must not be run.
 */
public record LoadedFile(Path path, TonetFile model, List<Diagnostic> diagnostics) {
  public LoadedFile {
    diagnostics = List.copyOf(diagnostics);
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** Where an element of the model, or of an imported one, is written. */
  public Place place(EObject element) {
    INode node = NodeModelUtils.findActualNodeFor(element);
    return node != null && element.eResource() instanceof TonetResource resource
        ? resource.place(node.getOffset(), node.getEndOffset())
        : Place.of(path);
  }
}
