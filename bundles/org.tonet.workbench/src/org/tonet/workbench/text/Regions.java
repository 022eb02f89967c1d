package org.tonet.workbench.text;

import org.eclipse.jface.text.IRegion;
import org.tonet.language.text.Region;

/** Turns the language's regions into the platform's. */
final class Regions {
  private Regions() {}

  static IRegion of(Region region) {
    return new org.eclipse.jface.text.Region(region.start(), region.length());
  }
}
