package org.tonet.language.resource;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tonet.language.Diagnostic;
import org.tonet.language.IssueCodes;
import org.tonet.language.LoadedFile;

/** Turns bytes into resources, each file in a resource set of its own with its imports. */
public final class Loader {
  private final IResourceFactory factory;
  private final IResourceValidator validator;

  @Inject
  Loader(IResourceFactory factory, IResourceValidator validator) {
    this.factory = factory;
    this.validator = validator;
  }

  /** Parses a file. Its imports are not read until a reference needs them. */
  public TonetResource parse(Path file, byte[] content) {
    return parse(file, content, Map.of());
  }

  /** Parses a file whose imports are taken from the given texts, by real path, before the disk. */
  public TonetResource parse(Path file, byte[] content, Map<Path, String> openTexts) {
    ResourceSet resources = new XtextResourceSet();
    resources.getURIConverter().getURIHandlers().add(0, new OpenTexts(openTexts));
    // What a user names is a model, however its name ends.
    resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", factory);
    TonetResource resource = (TonetResource) factory.createResource(Imports.uri(file));
    resources.getResources().add(resource);
    resource.showAs(file);
    try {
      resource.load(new ByteArrayInputStream(content), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  /** Parses and validates a file and its imports. Their diagnostics come before its own. */
  public LoadedFile load(Path file, byte[] content) {
    TonetResource root = parse(file, content);
    List<TonetResource> files = root.isWellFormed() ? Imports.closure(root) : List.of(root);
    List<Diagnostic> diagnostics = new ArrayList<>();
    for (int i = files.size() - 1; i >= 0; i--) {
      diagnostics.addAll(diagnostics(files.get(i)));
    }
    return new LoadedFile(file, root.model(), diagnostics);
  }

  private List<Diagnostic> diagnostics(TonetResource resource) {
    if (!resource.isWellFormed()) {
      return resource.problems().stream().map(resource::diagnostic).toList();
    }
    return validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl).stream()
        // An editor marks the import of a broken file; here that file's own errors are listed.
        .filter(issue -> !IssueCodes.BROKEN_IMPORT.equals(issue.getCode()))
        .sorted(Comparator.comparing(Issue::getOffset))
        .map(issue -> diagnostic(resource, issue))
        .toList();
  }

  private static Diagnostic diagnostic(TonetResource resource, Issue issue) {
    String[] data = issue.getData();
    return new Diagnostic(
        issue.getSeverity() == Severity.ERROR
            ? Diagnostic.Severity.ERROR
            : Diagnostic.Severity.WARNING,
        issue.getCode(),
        resource.place(issue.getOffset(), issue.getOffset() + issue.getLength()),
        issue.getMessage(),
        data == null || data.length == 0 ? "" : data[0]);
  }
}
