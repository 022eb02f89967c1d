package org.tonet.workbench.run;

import java.math.BigDecimal;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.tonet.studies.RunMonitor;

/** Puts a run's best value and bound into words, and passes on a request to stop. */
final class Progress implements RunMonitor {
  private final IProgressMonitor monitor;
  private final String title;
  private final Consumer<String> reader;
  private String best = "";
  private String bound = "";

  Progress(IProgressMonitor monitor, String title, Consumer<String> reader) {
    this.monitor = monitor;
    this.title = title;
    this.reader = reader;
    report();
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }

  @Override
  public synchronized void improved(BigDecimal value) {
    best = " · best so far " + value.toPlainString();
    report();
  }

  @Override
  public synchronized void bounded(BigDecimal value) {
    bound = " · bound " + value.toPlainString();
    report();
  }

  private synchronized void report() {
    monitor.subTask(title + best + bound);
    reader.accept(title + best + bound);
  }
}
