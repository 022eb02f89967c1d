package org.tonet.language.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.tonet.language.RefusedException;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.Guards;
import org.tonet.language.format.TextFormatter;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;

/**
 * What an editor offers on a text, for the workbench and the language server alike. Offsets count
 * in the snapshot's text. All services but renaming and formatting work on a half-typed text, and
 * any thread may call them.
 */
public final class EditorServices {
  private EditorServices() {}

  /**
   * The coloured regions, in order. This needs no snapshot, and is quick enough for a UI thread.
   */
  public static List<Highlight> highlights(String text) {
    return Highlighter.highlights(text);
  }

  /** What fits at the caret and matches what is typed there, the likeliest first. */
  public static List<Proposal> complete(Snapshot snapshot, int offset) {
    return Caret.at(snapshot.text(), offset)
        .map(caret -> new Completion(snapshot, caret).proposals())
        .orElse(List.of());
  }

  public static Optional<Hover> hover(Snapshot snapshot, int offset) {
    return Hovers.at(snapshot, offset);
  }

  /** Where the name at the caret is declared, or the start of the file that an import names. */
  public static Optional<Definition> definition(Snapshot snapshot, int offset) {
    return Navigation.definition(snapshot, offset);
  }

  /**
   * The declaration and all uses of the name at the caret.
   *
   * @param otherFiles where to look besides this file, its imports and the open texts
   */
  public static List<Occurrence> references(
      Snapshot snapshot, int offset, Collection<Path> otherFiles) {
    return Navigation.references(snapshot, offset, otherFiles);
  }

  /**
   * Renames the node, network, traffic or study at the caret, in results too.
   *
   * @param newName with or without quotes
   * @param otherFiles where to look besides this file, its imports and the open texts; see {@link
   *     ModelFiles}
   */
  public static List<FileEdit> rename(
      Snapshot snapshot, int offset, String newName, Collection<Path> otherFiles)
      throws EditRefusedException {
    return Renaming.rename(snapshot, offset, newName, otherFiles);
  }

  /** The ways to correct one of the snapshot's findings, the likeliest first. */
  public static List<QuickFix> quickFixes(Snapshot snapshot, Finding finding) {
    return snapshot.hasSyntaxError()
        ? new SyntaxFixes(snapshot, finding).fixes()
        : new ModelFixes(snapshot, finding).fixes();
  }

  public static List<OutlineItem> outline(Snapshot snapshot) {
    return Outliner.outline(snapshot);
  }

  /** The blocks, lists, comments and runs of like statements that span lines, in order. */
  public static List<Fold> folding(Snapshot snapshot) {
    return Folding.folds(snapshot);
  }

  public static List<Replacement> format(Snapshot snapshot) throws EditRefusedException {
    Guards.requireWellFormed(snapshot);
    try {
      return TextFormatter.format(snapshot.resource());
    } catch (RefusedException e) {
      throw new EditRefusedException(e.diagnostics().get(0).message());
    }
  }
}
