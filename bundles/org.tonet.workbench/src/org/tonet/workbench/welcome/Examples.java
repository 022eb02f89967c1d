package org.tonet.workbench.welcome;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.framework.FrameworkUtil;

/** The examples that come with the workbench. Users get copies, which they may change. */
final class Examples {
  private static final String FOLDER = "/examples/";
  private static final String TOUR = "tutorial.tonet";

  private Examples() {}

  /**
   * @param summary the first sentence of the file's opening comment
   */
  record Example(String fileName, String summary) {}

  /** The tour first. Files in subfolders only serve the others. */
  static List<Example> all() throws IOException {
    List<Example> examples = new ArrayList<>();
    for (URL entry : entries(false)) {
      examples.add(new Example(relativePath(entry), summary(entry)));
    }
    examples.sort(
        Comparator.comparing((Example example) -> !example.fileName().equals(TOUR))
            .thenComparing(Example::fileName));
    return examples;
  }

  /** Copies those that the folder lacks, so that the user's changes stay. */
  static void copyTo(Path folder) throws IOException {
    for (URL entry : entries(true)) {
      Path copy = folder.resolve(relativePath(entry));
      if (!Files.exists(copy)) {
        Files.createDirectories(copy.resolveSibling(""));
        try (InputStream content = entry.openStream()) {
          Files.copy(content, copy);
        }
      }
    }
  }

  private static List<URL> entries(boolean withSubfolders) {
    return Collections.list(
        FrameworkUtil.getBundle(Examples.class).findEntries(FOLDER, "*.tonet", withSubfolders));
  }

  private static String relativePath(URL entry) {
    return entry.getPath().substring(FOLDER.length());
  }

  private static String summary(URL entry) throws IOException {
    try (InputStream content = entry.openStream()) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .takeWhile(line -> line.startsWith("//"))
          .map(line -> line.substring(2).strip())
          .collect(Collectors.joining(" "))
          .replaceFirst("(?<=[.?]) .*", "");
    }
  }
}
