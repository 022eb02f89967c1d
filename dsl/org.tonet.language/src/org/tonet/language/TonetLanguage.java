package org.tonet.language;

import java.nio.file.Path;
import java.util.List;
import org.tonet.language.edit.EditService;
import org.tonet.language.format.TextFormatter;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.resource.Loader;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.Problem;
import org.tonet.language.text.Replacement;
import org.tonet.model.Result;
import org.tonet.model.TonetFactory;

/**
 * Loads, formats and edits .tonet files. Creating one is slow, so keep it; one thread at a time.
 */
public final class TonetLanguage {
  private final Loader loader;

  public TonetLanguage() {
    loader = TonetStandaloneSetup.injector().getInstance(Loader.class);
  }

  /** Reads and validates a file and its imports. Whatever is wrong becomes a diagnostic. */
  public LoadedFile load(Path file) {
    try {
      return loader.load(file, DiskFiles.read(file));
    } catch (RefusedException e) {
      return new LoadedFile(file, TonetFactory.eINSTANCE.createTonetFile(), e.diagnostics());
    }
  }

  /** Validates a text as if it were the content of the file, which need not exist. */
  public LoadedFile load(Path file, String text) {
    return loader.load(file, Encoding.UTF_8.encode(text));
  }

  /** Formats a file in place, and tells whether that changed it. */
  public boolean format(Path file) throws RefusedException {
    return DiskFiles.update(file, bytes -> edited(file, bytes, TextFormatter::format));
  }

  /** Tells whether formatting would leave the file as it is. */
  public boolean isFormatted(Path file) throws RefusedException {
    return TextFormatter.format(loader.parse(file, DiskFiles.read(file))).isEmpty();
  }

  /**
   * Makes the given results the only ones of their studies in the file as it is now, and tells
   * whether that changed it. The results of other studies stay.
   */
  public boolean writeResults(Path file, List<Result> results) throws RefusedException {
    return DiskFiles.update(
        file,
        bytes -> edited(file, bytes, resource -> EditService.writeResults(resource, results)));
  }

  /** Throws if the file could not be replaced now, so that a long run need not be made in vain. */
  public void requireWritable(Path file) throws RefusedException {
    DiskFiles.requireWritable(file);
  }

  private interface Intent {
    List<Replacement> replacements(TonetResource resource) throws RefusedException;
  }

  private byte[] edited(Path file, byte[] bytes, Intent intent) throws RefusedException {
    TonetResource resource = loader.parse(file, bytes);
    List<Replacement> replacements = intent.replacements(resource);
    if (replacements.isEmpty()) {
      return bytes;
    }
    byte[] edited = resource.encoding().encode(Replacement.apply(resource.text(), replacements));
    List<Problem> problems = loader.parse(file, edited).problems();
    if (!problems.isEmpty()) {
      throw new RefusedException(
          IssueCodes.UNWRITABLE,
          file,
          "the file is left as it is, because after the change " + problems.get(0).message(),
          "");
    }
    return edited;
  }
}
