package org.tonet.language.ide;

import java.nio.file.Path;
import java.util.List;
import org.tonet.language.text.Replacement;

/** Replacements, in order, for a file by its real path, with the text to which they apply. */
public record FileEdit(Path file, String text, List<Replacement> replacements) {}
