package org.tonet.workbench.run;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Stops all studies. It is enabled while one runs. */
public final class StopHandler extends AbstractHandler implements Runs.Listener {
  public StopHandler() {
    setBaseEnabled(Runs.anyRunning());
    Runs.addListener(this);
  }

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Runs.stopAll();
    return null;
  }

  @Override
  public void changed(Path file) {
    setBaseEnabled(Runs.anyRunning());
  }

  @Override
  public void written(Path file, String study) {}

  @Override
  public void dispose() {
    Runs.removeListener(this);
  }
}
