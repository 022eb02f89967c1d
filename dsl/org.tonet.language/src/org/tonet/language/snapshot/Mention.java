package org.tonet.language.snapshot;

import org.tonet.language.text.Region;
import org.tonet.model.Named;

/** A place where a name is written, be it the declaration or a use, and what it names. */
public record Mention(Region region, Named target, boolean isDeclaration) {}
