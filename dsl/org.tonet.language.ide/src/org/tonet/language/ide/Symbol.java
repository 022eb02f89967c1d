package org.tonet.language.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tonet.language.resource.Imports;
import org.tonet.language.snapshot.Mention;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Region;
import org.tonet.model.Named;

/**
 * A declaration, known by where its name is written: each snapshot has its own copy of an imported
 * model.
 */
record Symbol(Path file, Region name) {
  static Symbol of(Named named) {
    return new Symbol(Regions.file(named), Regions.ofName(named));
  }

  List<Mention> mentionsIn(Snapshot snapshot) {
    Map<Named, Boolean> isThis = new HashMap<>();
    return snapshot.mentions().stream()
        .filter(mention -> isThis.computeIfAbsent(mention.target(), target -> equals(of(target))))
        .toList();
  }

  /**
   * The declaring file and those that import it, among a snapshot, its imports, the open texts and
   * other files.
   */
  List<Snapshot> audience(Snapshot start, Collection<Path> otherFiles) {
    Map<Path, String> texts = new HashMap<>();
    start.openTexts().forEach((path, text) -> texts.put(Imports.real(path), text));
    texts.put(Imports.real(start.path()), start.text());
    return Stream.of(start.files(), new TreeSet<>(texts.keySet()), otherFiles)
        .flatMap(Collection::stream)
        .map(Imports::real)
        .distinct()
        .flatMap(
            path ->
                Optional.ofNullable(texts.get(path))
                    .or(() -> ModelFiles.read(path))
                    .filter(text -> path.equals(file) || text.contains("import"))
                    .map(text -> Snapshot.of(path, text, texts))
                    .stream())
        .filter(snapshot -> snapshot.files().contains(file))
        .toList();
  }
}
