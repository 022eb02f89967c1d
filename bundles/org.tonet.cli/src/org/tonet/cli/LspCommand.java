package org.tonet.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.tonet.language.Diagnostic;
import org.tonet.language.LoadedFile;
import org.tonet.language.ide.server.LanguageServers;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "lsp",
    description = "Serves an editor as a language server, over standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--stdio", description = "Changes nothing; many editors pass it.")
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  long clientProcessId;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    // LSP4J logs a message that it cannot read with a stack trace. This format leaves that out.
    System.setProperty("java.util.logging.SimpleFormatter.format", "tonet: %5$s%n");
    return LanguageServers.serve(
        System.in,
        console.rawOutput(),
        LspCommand::findings,
        fault -> console.tell("tonet: " + Faults.describe(fault)));
  }

  /** What the language finds, and like {@code check} also stale results. */
  private static List<Finding> findings(Snapshot snapshot) {
    List<Finding> findings = new ArrayList<>(snapshot.findings());
    if (snapshot.model().getDeclarations().stream().anyMatch(Result.class::isInstance)
        && snapshot.isRunnable()) {
      StudyFile file = StudyFile.of(new LoadedFile(snapshot.path(), snapshot.model(), List.of()));
      file.plans()
          .forEach(
              plan ->
                  file.staleWarning(plan)
                      .ifPresent(stale -> findings.add(finding(stale, snapshot.text()))));
    }
    return findings;
  }

  private static Finding finding(Diagnostic diagnostic, String text) {
    return new Finding(
        diagnostic.severity(),
        diagnostic.code(),
        diagnostic.place().in(text),
        diagnostic.message(),
        diagnostic.fix());
  }
}
