package org.tonet.language.ide;

import java.nio.file.Path;
import org.tonet.language.text.Region;

/** A region of a file, by its real path, with the text in which the region counts. */
public record Occurrence(Path file, String text, Region region, boolean isDeclaration) {}
