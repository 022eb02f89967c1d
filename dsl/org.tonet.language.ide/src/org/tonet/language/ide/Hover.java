package org.tonet.language.ide;

import java.util.List;
import org.tonet.language.text.Region;

/** What to tell about a region, in plain text. */
public record Hover(Region region, String title, List<String> lines) {}
