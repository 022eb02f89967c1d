package org.tonet.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.tonet.language.resource.Imports;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Region;
import org.tonet.model.Import;
import org.tonet.model.Named;
import org.tonet.model.TonetPackage.Literals;

/** From a name to its declaration, and from there to its uses. */
final class Navigation {
  private Navigation() {}

  static Optional<Definition> definition(Snapshot snapshot, int offset) {
    if (snapshot.declarationAt(offset).orElse(null) instanceof Import statement) {
      return Imports.target(statement)
          .map(
              file ->
                  new Definition(
                      Regions.of(statement, Literals.IMPORT__PATH),
                      new Occurrence(
                          Path.of(file.getURI().toFileString()),
                          file.text(),
                          new Region(0, 0),
                          true)));
    }
    return snapshot
        .mentionAt(offset)
        .map(
            mention -> {
              Named target = mention.target();
              String text = Regions.fileText(target);
              return new Definition(
                  mention.region(),
                  new Occurrence(Regions.file(target), text, Regions.ofName(target), true));
            });
  }

  static List<Occurrence> references(Snapshot snapshot, int offset, Collection<Path> otherFiles) {
    List<Occurrence> found = new ArrayList<>();
    snapshot
        .mentionAt(offset)
        .map(mention -> Symbol.of(mention.target()))
        .ifPresent(
            symbol -> {
              for (Snapshot file : symbol.audience(snapshot, otherFiles)) {
                symbol
                    .mentionsIn(file)
                    .forEach(
                        use ->
                            found.add(
                                new Occurrence(
                                    file.path(), file.text(), use.region(), use.isDeclaration())));
              }
            });
    return found;
  }
}
