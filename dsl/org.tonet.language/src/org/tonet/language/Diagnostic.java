package org.tonet.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * An error or a warning about a file.
 *
 * @param code one of the {@link IssueCodes}
 * @param fix the likely fix; empty if none is known
 */
public record Diagnostic(Severity severity, String code, Place place, String message, String fix) {
  /** An error stops a file from being run; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Diagnostic error(String code, Place place, String message, String fix) {
    return new Diagnostic(Severity.ERROR, code, place, message, fix);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The heading, the source line, carets and the fix, with no line break at the end. */
  public String render() {
    List<String> lines = new ArrayList<>();
    lines.add(place.label() + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message);
    lines.addAll(place.excerpt());
    if (!fix.isEmpty()) {
      lines.add("  fix: " + fix);
    }
    // A control character in a user's text must not steer the terminal.
    return lines.stream()
        .map(line -> line.replaceAll("[\\p{Cc}&&[^\t]]", "?"))
        .collect(Collectors.joining("\n"));
  }
}
