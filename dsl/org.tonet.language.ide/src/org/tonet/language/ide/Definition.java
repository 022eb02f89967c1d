package org.tonet.language.ide;

import org.tonet.language.text.Region;

/** A name or an import's path, and where it leads. */
public record Definition(Region origin, Occurrence target) {}
