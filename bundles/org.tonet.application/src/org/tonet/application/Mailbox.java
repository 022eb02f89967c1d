package org.tonet.application;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;

/**
 * A folder through which a second start passes its files to the running workbench. Unlike a port,
 * it is open only to those who may write to the workspace.
 */
final class Mailbox {
  private static final String SUFFIX = ".request";
  private static final long POLL_MILLIS = 300;

  /** Long enough for a workbench that is itself still starting. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private final Path folder;
  private final Job watcher =
      Job.createSystem("Watching for files to open", (ICoreRunnable) m -> poll());
  private volatile Consumer<List<Path>> receiver = paths -> {};
  private volatile boolean open;

  Mailbox(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
  }

  /** Tells whether the running workbench took the request. */
  boolean deliver(List<Path> paths) throws IOException, InterruptedException {
    Path draft = Files.createTempFile(folder, "open", ".draft");
    Files.write(draft, paths.stream().map(path -> path.toUri().toString()).toList());
    Path request = draft.resolveSibling(draft.getFileName() + SUFFIX);
    Files.move(draft, request, StandardCopyOption.ATOMIC_MOVE);
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Files.exists(request) && Instant.now().isBefore(deadline)) {
      Thread.sleep(POLL_MILLIS);
    }
    return !Files.deleteIfExists(request);
  }

  /** Passes each request on, from a background thread, until it is closed. */
  void open(Consumer<List<Path>> receiver) {
    this.receiver = receiver;
    open = true;
    watcher.schedule();
  }

  void close() {
    open = false;
    watcher.cancel();
  }

  private void poll() {
    try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path request : requests) {
        List<String> lines = Files.readAllLines(request);
        Files.delete(request);
        receiver.accept(lines.stream().map(URI::create).map(Path::of).toList());
      }
    } catch (NoSuchFileException withdrawn) {
      // The sender gave up waiting.
    } catch (IOException e) {
      ILog.get().warn("Further starts can no longer pass their files to this window", e);
      return;
    }
    if (open) {
      watcher.schedule(POLL_MILLIS);
    }
  }
}
