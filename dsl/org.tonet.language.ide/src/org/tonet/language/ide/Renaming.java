package org.tonet.language.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.Guards;
import org.tonet.language.edit.Statements;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Replacement;
import org.tonet.model.Named;

/** Renames in all files that see a name, or in none if one of them would break. */
final class Renaming {
  private Renaming() {}

  static List<FileEdit> rename(
      Snapshot snapshot, int offset, String typed, Collection<Path> otherFiles)
      throws EditRefusedException {
    Guards.requireWellFormed(snapshot);
    Named target =
        snapshot
            .mentionAt(offset)
            .orElseThrow(
                () ->
                    new EditRefusedException(
                        "put the caret on the name of a node, network, traffic or study"))
            .target();
    String name = Guards.requireName(unquoted(typed.strip()));
    if (name.equals(target.getName())) {
      return List.of();
    }
    Symbol symbol = Symbol.of(target);
    List<Snapshot> audience = symbol.audience(snapshot, otherFiles);
    List<FileEdit> edits = new ArrayList<>();
    for (Snapshot file : audience) {
      List<Replacement> replacements =
          symbol.mentionsIn(file).stream()
              .map(
                  mention ->
                      Statements.rename(
                          file.text(), mention.region(), NameSyntax.write(name, file.charset())))
              .toList();
      // A use may hide in a broken statement, or behind a broken import.
      if (!replacements.isEmpty() || file.text().contains(target.getName())) {
        Guards.requireWellFormed(file);
        Guards.requireSoundImports(file);
      }
      if (!replacements.isEmpty()) {
        edits.add(new FileEdit(file.path(), file.text(), replacements));
      }
    }
    requireNoNewError(audience, edits);
    return edits;
  }

  private static String unquoted(String typed) {
    List<Token> tokens = Tokens.of(typed);
    return tokens.size() == 1
            && tokens.get(0).kind() == Token.Kind.STRING
            && NameSyntax.isClosed(typed)
        ? NameSyntax.read(typed)
        : typed;
  }

  private static void requireNoNewError(List<Snapshot> audience, List<FileEdit> edits)
      throws EditRefusedException {
    for (Snapshot before : audience) {
      if (!before.hasSyntaxError()) {
        Map<Path, String> texts = new HashMap<>(before.openTexts());
        edits.forEach(
            edit -> texts.put(edit.file(), Replacement.apply(edit.text(), edit.replacements())));
        Guards.requireNoNewError(
            before,
            Snapshot.of(before.path(), texts.getOrDefault(before.path(), before.text()), texts));
      }
    }
  }
}
