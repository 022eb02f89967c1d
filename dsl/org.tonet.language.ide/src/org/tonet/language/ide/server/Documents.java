package org.tonet.language.ide.server;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.tonet.language.ide.ModelFiles;
import org.tonet.language.resource.Imports;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;

/**
 * The texts that the client has open, by the addresses that it gave them, and its workspace
 * folders.
 */
final class Documents {
  /** A snapshot with the index of its lines. */
  record View(Snapshot snapshot, LineIndex lines) {}

  record Document(Path path, int version, String text) {}

  private final Map<String, Document> open = new LinkedHashMap<>();
  private final Map<String, View> views = new HashMap<>();
  private final Set<Path> folders = new LinkedHashSet<>();

  void open(String uri, int version, String text) {
    open.put(uri, new Document(path(uri), version, text));
    forgetViews();
  }

  void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
    Document document = open.get(uri);
    if (document == null) {
      return;
    }
    String text = document.text();
    for (TextDocumentContentChangeEvent change : changes) {
      text =
          change.getRange() == null
              ? change.getText()
              : Replacement.apply(
                  text,
                  List.of(
                      Replacement.of(
                          new LineIndex(text).region(change.getRange()), change.getText())));
    }
    open(uri, version, text);
  }

  void close(String uri) {
    open.remove(uri);
    forgetViews();
  }

  /** Any file may be imported by any other. */
  void forgetViews() {
    views.clear();
  }

  Map<String, Document> all() {
    return Collections.unmodifiableMap(open);
  }

  /** An open text, or else the file on disk; an empty text if there is neither. */
  View view(String uri) {
    return open.containsKey(uri) ? views.computeIfAbsent(uri, this::parse) : parse(uri);
  }

  /** The client's own address of an open file, which may lead through a symbolic link. */
  String uri(Path file) {
    return open.entrySet().stream()
        .filter(entry -> entry.getValue().path().equals(file))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(file.toUri().toString());
  }

  void addFolder(String uri) {
    file(uri).ifPresent(folders::add);
  }

  void removeFolder(String uri) {
    file(uri).ifPresent(folders::remove);
  }

  /** The files of the workspace, and those beside a file and its imports. */
  List<Path> filesAround(Snapshot snapshot) {
    return Stream.concat(
            folders.stream().map(ModelFiles::under),
            snapshot.files().stream()
                .map(file -> file.resolveSibling("."))
                .distinct()
                .map(ModelFiles::in))
        .flatMap(List::stream)
        .toList();
  }

  private View parse(String uri) {
    Map<Path, String> texts = new HashMap<>();
    open.values().forEach(document -> texts.put(document.path(), document.text()));
    Path path = path(uri);
    Document document = open.get(uri);
    String text = document != null ? document.text() : ModelFiles.read(path).orElse("");
    return new View(Snapshot.of(path, text, texts), new LineIndex(text));
  }

  /**
   * A text that is no file yet counts as one in the first workspace folder, or else the working
   * folder.
   */
  private Path path(String uri) {
    return file(uri)
        .orElseGet(
            () ->
                Imports.real(
                    folders.stream()
                        .findFirst()
                        .orElse(Path.of(""))
                        .resolve(uri.replaceAll("[^\\w.-]", "_"))));
  }

  private static Optional<Path> file(String uri) {
    try {
      // Some clients leave spaces and accents unescaped.
      URI address = new URI(new URI(uri.replace(" ", "%20")).toASCIIString());
      return "file".equalsIgnoreCase(address.getScheme())
          ? Optional.of(Imports.real(Path.of(address)))
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
