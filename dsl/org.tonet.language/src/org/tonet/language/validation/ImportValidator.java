package org.tonet.language.validation;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.tonet.language.IssueCodes;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.resource.Imports;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.text.Words;
import org.tonet.model.Import;
import org.tonet.model.TonetFile;
import org.tonet.model.TonetPackage.Literals;

/** Imported files exist, parse, and do not lead back to the importer. */
public class ImportValidator extends TopicValidator {
  /** Whether the file, and all that it imports directly or not, could be read and parsed. */
  public static boolean isSound(TonetResource resource) {
    return Imports.closure(resource).stream()
        .allMatch(
            file ->
                file.isWellFormed()
                    && file.model().getImports().stream()
                        .map(Imports::target)
                        .allMatch(Optional::isPresent));
  }

  @Check
  public void checkImport(Import statement) {
    Spot path = at(statement, Literals.IMPORT__PATH);
    String shown = Words.quote(statement.getPath());
    TonetResource target = Imports.target(statement).orElse(null);
    if (target == null) {
      rejectMissing(statement, path);
    } else if (Imports.closure(target).stream().anyMatch(statement.eResource()::equals)) {
      reject(
          path,
          IssueCodes.IMPORT_CYCLE,
          "importing " + shown + " leads back to this file",
          "move what the files share into a file that imports neither");
    } else if (!isSound(target)) {
      reject(path, IssueCodes.BROKEN_IMPORT, shown + " has errors", "correct that file first");
    } else if (isRepeated(statement, target)) {
      warn(path, IssueCodes.REPEATED_IMPORT, shown + " is already imported", "delete this import");
    }
  }

  private void rejectMissing(Import statement, Spot spot) {
    String shown = Words.quote(statement.getPath());
    Optional<Path> path = Imports.path(statement);
    if (path.filter(Files::exists).isPresent()) {
      reject(
          spot,
          IssueCodes.MISSING_IMPORT,
          shown + " is not a file that can be read",
          "name a .tonet file that you may read");
      return;
    }
    String fix =
        path.map(DiskFiles::hintForMissing)
            .filter(hint -> !hint.isEmpty())
            .orElse("give the path from the folder of this file, with / between folders");
    reject(spot, IssueCodes.MISSING_IMPORT, "cannot find " + shown, fix);
  }

  private static boolean isRepeated(Import statement, TonetResource target) {
    return ((TonetFile) statement.eContainer())
        .getImports().stream()
            .takeWhile(earlier -> !earlier.equals(statement))
            .anyMatch(earlier -> Imports.target(earlier).filter(target::equals).isPresent());
  }
}
