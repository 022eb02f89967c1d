package org.tonet.workbench.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tonet.model.Result;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFiles;

/**
 * Results on their way into a file: through its editor, or to disk if it has none. They wait here
 * while their study runs, while the text has a syntax error, and while it lacks their study. Call
 * it on the UI thread.
 */
public final class Unwritten {
  private static final Map<Path, Unwritten> BY_FILE = new HashMap<>();

  private final Path file;
  private final Map<String, List<Result>> byStudy = new LinkedHashMap<>();
  private String obstacle = "";
  private boolean writing;
  private boolean retry;

  private Unwritten(Path file) {
    this.file = file;
  }

  /** The waiting results by their study. */
  public static Map<String, List<Result>> results(Path file) {
    return of(file).map(waiting -> Map.copyOf(waiting.byStudy)).orElse(Map.of());
  }

  /** Why the results of a finished study still wait. */
  public static Optional<String> obstacle(Path file) {
    return of(file).map(waiting -> waiting.obstacle).filter(words -> !words.isEmpty());
  }

  /** Writes what can be written now. */
  public static void write(Path file) {
    of(file).ifPresent(Unwritten::write);
  }

  public static void discard(Path file) {
    BY_FILE.remove(file);
    Runs.changed(file);
  }

  static void put(Path file, String study, List<Result> results) {
    BY_FILE.computeIfAbsent(file, Unwritten::new).byStudy.put(study, results);
    Runs.changed(file);
  }

  static void move(Path from, Path to) {
    Unwritten waiting = BY_FILE.remove(from);
    if (waiting != null) {
      waiting.byStudy.forEach((study, results) -> put(to, study, results));
      waiting.byStudy.clear();
    }
  }

  static boolean isEmpty() {
    return BY_FILE.isEmpty();
  }

  private static Optional<Unwritten> of(Path file) {
    return Optional.ofNullable(BY_FILE.get(file));
  }

  private void write() {
    Map<String, List<Result>> ready = new LinkedHashMap<>(byStudy);
    ready.keySet().removeIf(study -> Runs.isRunning(file, study));
    retry = writing;
    if (writing || ready.isEmpty()) {
      return;
    }
    writing = true;
    Batch batch = new Batch(ready);
    Ui.logFailure(
        OpenFiles.of(file)
            .map(open -> open.change(batch::plan))
            .orElseGet(() -> CompletableFuture.runAsync(() -> batch.writeToDisk(file)))
            .handleAsync((done, failure) -> finish(batch, failure), Ui::later));
  }

  private boolean finish(Batch batch, @Nullable Throwable failure) {
    writing = false;
    obstacle = failure != null ? Ui.reason(failure) : batch.missingStudy().orElse("");
    if (failure == null) {
      batch.taken().forEach(byStudy::remove);
    }
    if (byStudy.isEmpty()) {
      BY_FILE.remove(file, this);
    }
    Runs.changed(file);
    if (failure == null) {
      batch.taken().keySet().stream().findFirst().ifPresent(study -> Runs.written(file, study));
    }
    if (retry || Ui.isCancellation(failure)) {
      write();
    } else if (!obstacle.isEmpty() && OpenFiles.of(file).isEmpty()) {
      Ui.refuse(
          "Results",
          "The results for %s are waiting. %s Open the file, and they go in as soon as they can."
              .formatted(file.getFileName(), obstacle));
    }
    return failure == null;
  }
}
