package org.tonet.language.snapshot;

import org.tonet.language.Diagnostic;
import org.tonet.language.text.Region;

/**
 * An error or a warning about a region of a snapshot's own text.
 *
 * @param code one of the issue codes
 * @param fix the likely fix, in words; empty if none is known
 */
public record Finding(
    Diagnostic.Severity severity, String code, Region region, String message, String fix) {
  public boolean isError() {
    return severity == Diagnostic.Severity.ERROR;
  }

  /** The message, and the fix if there is one, on one line. */
  public String messageWithFix() {
    return fix.isEmpty() ? message : message + "; " + fix;
  }
}
