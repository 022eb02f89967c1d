package org.tonet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tonet.language.TonetLanguage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates files and their imports. Silent if all is well.")
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .tonet file.")
  private List<Path> paths = List.of();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TonetLanguage language = new TonetLanguage();
    DiagnosticLog log = new DiagnosticLog(console);
    for (Path path : paths) {
      StudyFile file = StudyFile.of(language.load(path));
      log.addAll(file.diagnostics());
      file.plans().forEach(plan -> file.staleWarning(plan).ifPresent(log::add));
    }
    return log.status();
  }
}
