package org.tonet.language.resource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.tonet.model.Import;

/** Follows imports. A file is loaded once, by whatever paths and links it is reached. */
public final class Imports {
  private Imports() {}

  /** The file and all that it imports, directly or not, the nearest first. */
  public static List<TonetResource> closure(TonetResource start) {
    List<TonetResource> found = new ArrayList<>(List.of(start));
    Set<TonetResource> seen = new HashSet<>(found);
    for (int i = 0; i < found.size(); i++) {
      for (Import statement : found.get(i).model().getImports()) {
        target(statement).filter(seen::add).ifPresent(found::add);
      }
    }
    return found;
  }

  /** The imported file, which is loaded on first use; empty if it cannot be read. */
  public static Optional<TonetResource> target(Import statement) {
    if (statement.getPath() == null || !(statement.eResource() instanceof TonetResource importer)) {
      return Optional.empty();
    }
    if (!importer.getURI().isFile()) {
      String encoded =
          Arrays.stream(statement.getPath().split("/", -1))
              .map(segment -> URI.encodeSegment(segment, false))
              .collect(Collectors.joining("/"));
      return load(importer, URI.createURI("./" + encoded).resolve(importer.getURI()));
    }
    return path(statement)
        .filter(path -> Files.isRegularFile(path) || OpenTexts.has(importer, path))
        .flatMap(path -> loadFile(importer, path, statement.getPath()));
  }

  /** Where on disk the imported file should be; empty if the text is no path at all. */
  public static Optional<Path> path(Import statement) {
    URI importer = statement.eResource().getURI();
    try {
      return importer.isFile()
          ? Optional.of(Path.of(importer.toFileString()).resolveSibling(statement.getPath()))
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The one address of a file. */
  static URI uri(Path file) {
    return URI.createURI(real(file).toUri().toString());
  }

  /** The one path of a file, which need not exist. */
  public static Path real(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      Path absolute = file.toAbsolutePath().normalize();
      Path folder = absolute.getParent();
      return folder == null || !Files.isDirectory(folder)
          ? absolute
          : real(folder).resolve(folder.relativize(absolute));
    }
  }

  private static Optional<TonetResource> loadFile(TonetResource importer, Path path, String typed) {
    URI uri = uri(path);
    boolean isNew = importer.getResourceSet().getResource(uri, false) == null;
    Optional<TonetResource> target = load(importer, uri);
    if (isNew) {
      Path shown = importer.shownPath().resolveSibling(typed).normalize();
      target.ifPresent(
          loaded -> loaded.showAs(real(shown).equals(real(path)) ? shown : real(path)));
    }
    return target;
  }

  private static Optional<TonetResource> load(TonetResource importer, URI uri) {
    ResourceSet resources = importer.getResourceSet();
    try {
      return resources.getResource(uri, true) instanceof TonetResource loaded
              && loaded.getParseResult() != null
          ? Optional.of(loaded)
          : Optional.empty();
    } catch (WrappedException e) {
      return Optional.empty();
    }
  }
}
