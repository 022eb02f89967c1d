package org.tonet.language.edit;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.language.text.Words;
import org.tonet.language.validation.ImportValidator;
import org.tonet.model.Named;

/** What must hold before and after an edit. */
public final class Guards {
  private Guards() {}

  public static void requireWellFormed(Snapshot snapshot) throws EditRefusedException {
    if (snapshot.hasSyntaxError()) {
      Finding first = snapshot.errors().get(0);
      throw new EditRefusedException(
          "correct the syntax error in "
              + line(snapshot.text(), first.region(), snapshot.path())
              + " first: "
              + first.message());
    }
  }

  /** Without its imports, nobody can tell what an edit does to a file. */
  public static void requireSoundImports(Snapshot snapshot) throws EditRefusedException {
    if (!ImportValidator.isSound(snapshot.resource())) {
      throw new EditRefusedException(
          "correct the imports of "
              + snapshot.path().getFileName()
              + " first"
              + snapshot.errors().stream()
                  .findFirst()
                  .map(error -> ": " + error.message())
                  .orElse(""));
    }
  }

  static void requireStillWellFormed(Snapshot after) throws EditRefusedException {
    if (after.hasSyntaxError()) {
      throw invalid(after, after.errors().get(0));
    }
  }

  public static void requireNoNewError(Snapshot before, Snapshot after)
      throws EditRefusedException {
    requireNoNewError(before, after, Set.of());
  }

  static void requireNoNewError(Snapshot before, Snapshot after, Set<String> toleratedCodes)
      throws EditRefusedException {
    requireStillWellFormed(after);
    List<Finding> errors = errors(after, toleratedCodes);
    if (!errors.isEmpty() && errors.size() > errors(before, toleratedCodes).size()) {
      Set<String> known =
          before.errors().stream().map(Finding::message).collect(Collectors.toSet());
      throw invalid(
          after,
          errors.stream()
              .filter(error -> !known.contains(error.message()))
              .findFirst()
              .orElse(errors.get(0)));
    }
  }

  /** The name as the language reads it. */
  public static String requireName(String name) throws EditRefusedException {
    if (name.isBlank()) {
      throw new EditRefusedException("a name cannot be empty");
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Refuses a name that an element has already. */
  static void requireFree(Optional<? extends Named> holder) throws EditRefusedException {
    if (holder.isPresent()) {
      throw new EditRefusedException(
          describe(holder.get()) + " is already declared in " + line(holder.get()));
    }
  }

  /** As in "node 'Trier'". */
  public static String describe(Named element) {
    return element.eClass().getName().toLowerCase(Locale.ROOT)
        + " "
        + Words.quote(element.getName());
  }

  /** As in "line 4 of west.tonet". */
  public static String line(EObject element) {
    return line(Regions.fileText(element), Regions.of(element), Regions.file(element));
  }

  private static List<Finding> errors(Snapshot snapshot, Set<String> toleratedCodes) {
    return snapshot.errors().stream().filter(e -> !toleratedCodes.contains(e.code())).toList();
  }

  private static String line(String text, Region region, Path file) {
    return "line " + (Lines.breaks(text, 0, region.start()) + 1) + " of " + file.getFileName();
  }

  private static EditRefusedException invalid(Snapshot after, Finding error) {
    return new EditRefusedException(
        "this would make " + after.path().getFileName() + " invalid: " + error.message());
  }
}
