package org.tonet.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tonet.language.Diagnostic;

/** Prints diagnostics, each once however many files import its place, and notes any error. */
final class DiagnosticLog {
  private final Console console;
  private final Set<Diagnostic> seen = new HashSet<>();

  DiagnosticLog(Console console) {
    this.console = console;
  }

  void add(Diagnostic diagnostic) {
    if (seen.add(diagnostic)) {
      console.tell(diagnostic.render());
    }
  }

  void addAll(List<Diagnostic> diagnostics) {
    diagnostics.forEach(this::add);
  }

  int status() {
    return seen.stream().anyMatch(Diagnostic::isError) ? ExitStatus.BAD_INPUT : ExitStatus.DONE;
  }
}
