package org.tonet.language.edit;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tonet.language.IssueCodes;
import org.tonet.language.RefusedException;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;
import org.tonet.language.text.Words;
import org.tonet.model.Declaration;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.query.Studies;

/**
 * Turns an intent into the text replacements that carry it out. Every other character stays, and
 * the replacements of one intent make one step to undo. Callers apply them to a file or an editor.
 */
public final class EditService {
  private EditService() {}

  /**
   * The replacements that carry out an edit; none if the text already says so. A valid text stays
   * valid, and an invalid one gains no error. Only a deletion may leave a study with more failures
   * than nodes, so that a network can be cleared and drawn anew.
   */
  public static List<Replacement> plan(Snapshot snapshot, Edit edit) throws EditRefusedException {
    Guards.requireWellFormed(snapshot);
    if (edit instanceof Edit.WriteResults write) {
      return writeResults(snapshot, write.results());
    }
    Guards.requireSoundImports(snapshot);
    List<Replacement> replacements = replacements(snapshot, edit);
    if (!replacements.isEmpty()) {
      Guards.requireNoNewError(
          snapshot,
          snapshot.withText(Replacement.apply(snapshot.text(), replacements)),
          edit instanceof Edit.Delete ? Set.of(IssueCodes.TOO_MANY_FAILURES) : Set.of());
    }
    return Replacement.inOrder(replacements);
  }

  private static List<Replacement> replacements(Snapshot snapshot, Edit edit)
      throws EditRefusedException {
    if (edit instanceof Edit.OfNode ofNode) {
      return new NodeEdits(new EditedNetwork(snapshot, ofNode.network())).plan(ofNode);
    }
    if (edit instanceof Edit.OfLength ofLength) {
      return new LengthEdits(new EditedNetwork(snapshot, ofLength.network())).plan(ofLength);
    }
    if (edit instanceof Edit.Delete delete) {
      return new Deletion(new EditedNetwork(snapshot, delete.network())).plan(delete);
    }
    NewDeclarations declarations = new NewDeclarations(snapshot);
    return edit instanceof Edit.AddStudy study
        ? declarations.study(study)
        : declarations.network((Edit.ApplyResult) edit);
  }

  private static List<Replacement> writeResults(Snapshot snapshot, List<Result> results)
      throws EditRefusedException {
    try {
      List<Replacement> replacements =
          writeResults(snapshot.resource(), results, snapshot.charset());
      Guards.requireStillWellFormed(
          snapshot.withText(Replacement.apply(snapshot.text(), replacements)));
      return Replacement.inOrder(replacements);
    } catch (RefusedException e) {
      throw new EditRefusedException(e.diagnostics().get(0).message());
    }
  }

  /**
   * Makes the given results the only ones of their studies. A stored result that says the same is
   * left alone, and one that does not is replaced where it stands.
   */
  public static List<Replacement> writeResults(TonetResource resource, List<Result> results)
      throws RefusedException {
    return writeResults(resource, results, resource.encoding().charset());
  }

  private static List<Replacement> writeResults(
      TonetResource resource, List<Result> results, Charset charset) throws RefusedException {
    resource.requireWellFormed();
    Map<String, List<Result>> byStudy =
        results.stream()
            .collect(
                Collectors.groupingBy(Result::getStudy, LinkedHashMap::new, Collectors.toList()));
    DeclarationEdits edits = new DeclarationEdits(resource.text());
    ResultPrinter printer = new ResultPrinter(charset);
    for (Study study : Studies.in(resource.model())) {
      List<Result> fresh = byStudy.remove(study.getName());
      if (fresh != null) {
        merge(study, Studies.results(resource.model(), study.getName()), fresh, printer, edits);
      }
    }
    if (!byStudy.isEmpty()) {
      throw new RefusedException(
          IssueCodes.ORPHAN_RESULT,
          resource.shownPath(),
          "cannot write results: the file no longer has a study "
              + Words.quote(byStudy.keySet().iterator().next()),
          "run the file again");
    }
    return edits.replacements();
  }

  /** Pairs results by their parameters where it can, so that comments stay with their run. */
  private static void merge(
      Study study,
      List<Result> stored,
      List<Result> fresh,
      ResultPrinter printer,
      DeclarationEdits edits) {
    List<String> storedRuns = stored.stream().map(printer::heading).toList();
    List<String> freshRuns = fresh.stream().map(printer::heading).toList();
    Declaration anchor = study;
    int next = 0;
    for (int i = 0; i < fresh.size(); i++) {
      String block = printer.print(fresh.get(i));
      int skipped = storedRuns.subList(next, stored.size()).indexOf(freshRuns.get(i));
      boolean hasSpare =
          next < stored.size()
              && !freshRuns.subList(i, fresh.size()).contains(storedRuns.get(next));
      if (skipped < 0 && !hasSpare) {
        edits.insertAfter(anchor, block);
        continue;
      }
      int place = next + Math.max(0, skipped);
      stored.subList(next, place).forEach(edits::delete);
      anchor = stored.get(place);
      if (!printer.print(stored.get(place)).equals(block)) {
        edits.replace(anchor, block);
      }
      next = place + 1;
    }
    stored.subList(next, stored.size()).forEach(edits::delete);
  }
}
