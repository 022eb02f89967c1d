package org.tonet.language;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A file was left as it is, for reasons that its diagnostics give. */
public final class RefusedException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  public RefusedException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Refuses a file as a whole. */
  public RefusedException(String code, Path file, String message, String fix) {
    this(List.of(Diagnostic.error(code, Place.of(file), message, fix)));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
