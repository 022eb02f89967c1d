package org.tonet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tonet.language.RefusedException;
import org.tonet.language.TonetLanguage;
import org.tonet.report.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Lays files out in place, keeping their comments.")
final class FormatCommand implements Callable<Integer> {
  private final Console console;
  private final Interruption interruption;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A .tonet file.")
  private List<Path> paths = List.of();

  @Option(names = "--check", description = "Change nothing; fail if a file is not formatted.")
  private boolean checkOnly;

  FormatCommand(Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
  }

  @Override
  public Integer call() {
    TonetLanguage language = new TonetLanguage();
    DiagnosticLog log = new DiagnosticLog(console);
    int status = ExitStatus.DONE;
    interruption.hold();
    for (int i = 0; i < paths.size() && !interruption.isRequested(); i++) {
      try {
        status = Math.max(status, format(language, paths.get(i)));
      } catch (RefusedException e) {
        log.addAll(e.diagnostics());
      }
    }
    return Math.max(status, log.status());
  }

  private int format(TonetLanguage language, Path path) throws RefusedException {
    String name = Printable.line(path.toString());
    if (checkOnly && !language.isFormatted(path)) {
      console.tell(name + ": not formatted");
      return ExitStatus.FAILED;
    }
    if (!checkOnly && language.format(path)) {
      console.tell(name + ": formatted");
    }
    return ExitStatus.DONE;
  }
}
