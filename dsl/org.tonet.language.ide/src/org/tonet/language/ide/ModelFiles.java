package org.tonet.language.ide;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tonet.language.RefusedException;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.resource.Imports;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.NotTextException;

/** Finds the .tonet files that may use a name. */
public final class ModelFiles {
  static final String EXTENSION = ".tonet";

  private static final Set<String> BUILD_FOLDERS = Set.of("target", "node_modules");

  private ModelFiles() {}

  /** The files in a folder and all below it, without hidden folders and build output. */
  public static List<Path> under(Path folder) {
    return under(folder, Integer.MAX_VALUE);
  }

  /** The files in a folder alone. */
  public static List<Path> in(Path folder) {
    return under(folder, 0);
  }

  static List<Path> under(Path folder, int depth) {
    List<Path> files = new ArrayList<>();
    for (String name : entries(folder)) {
      Path entry = folder.resolve(name);
      if (name.endsWith(EXTENSION) && Files.isRegularFile(entry)) {
        files.add(entry);
      } else if (depth > 0
          && !BUILD_FOLDERS.contains(name)
          && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        files.addAll(under(entry, depth - 1));
      }
    }
    return files;
  }

  /** The names in a folder that are not hidden, sorted; none if it cannot be read. */
  static List<String> entries(Path folder) {
    String[] names = folder.toFile().list();
    return names == null
        ? List.of()
        : Stream.of(names).filter(name -> !name.startsWith(".")).sorted().toList();
  }

  /** The folder from which a snapshot's imports are found. */
  static Path folderOf(Snapshot snapshot) {
    return Imports.real(snapshot.path()).resolveSibling(".").normalize();
  }

  /** The folder that an import's path leads through; empty if the text is no path. */
  static Optional<Path> folderOf(Snapshot snapshot, String path) {
    try {
      return Optional.of(folderOf(snapshot).resolve(folderPart(path)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** An import's path up to its last slash. */
  static String folderPart(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** The text of a file on disk; empty if it has none that can be read. */
  public static Optional<String> read(Path file) {
    try {
      byte[] bytes = DiskFiles.read(file);
      return Optional.of(Encoding.of(bytes).decode(bytes));
    } catch (RefusedException | NotTextException e) {
      return Optional.empty();
    }
  }
}
