package org.tonet.workbench.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.EditService;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Replacement;
import org.tonet.workbench.Ui;
import org.tonet.workbench.files.Folders;

/**
 * The document of an open file, with the model that follows it. Parsing happens on a background
 * thread. Unless a method says otherwise, call it on the UI thread, where its future completes too.
 */
public final class OpenFile {
  private static final int TYPING_PAUSE_MILLIS = 200;

  private final IFile file;
  private final Path path;
  private final IDocument document;
  private final ProblemMarkers markers;
  private final ExecutorService worker;
  private final ListenerList<Consumer<Snapshot>> listeners = new ListenerList<>();
  private final IDocumentListener typing = new Typing();
  private final Runnable refresh = this::refresh;
  private volatile String text;
  private volatile @Nullable Snapshot latest;
  private @Nullable CompletableFuture<Snapshot> parse;
  private int invalidations;
  private CompletableFuture<?> changes = CompletableFuture.completedFuture(null);

  /** Works out a change to a text, on a background thread. */
  public interface Planner {
    List<Replacement> plan(Snapshot snapshot) throws EditRefusedException;
  }

  OpenFile(IFile file, IDocument document) {
    this.file = file;
    this.document = document;
    path = Folders.path(file);
    text = document.get();
    markers = new ProblemMarkers(file, this::isCurrent);
    worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "Parsing " + path));
    document.addDocumentListener(typing);
  }

  public IFile resource() {
    return file;
  }

  public Path path() {
    return path;
  }

  /** For any thread. */
  public String text() {
    return text;
  }

  IDocument document() {
    return document;
  }

  /** The model as it was last parsed, which may lag behind the text. For any thread. */
  public Optional<Snapshot> latest() {
    return Optional.ofNullable(latest);
  }

  /** Whether the snapshot's offsets hold in the document. For any thread. */
  public boolean isCurrent(Snapshot snapshot) {
    return snapshot.text().equals(text);
  }

  /** The model of the text as it is, parsed on the calling thread if need be. For any thread. */
  public Snapshot now() {
    return latest().filter(this::isCurrent).orElseGet(this::parseText);
  }

  /** The model of the text as it is when the future completes. */
  public CompletableFuture<Snapshot> current() {
    if (worker.isShutdown()) {
      return CompletableFuture.failedFuture(new CancellationException("The file was closed."));
    }
    if (parse == null) {
      parse = CompletableFuture.supplyAsync(this::parseText, worker);
    }
    int asked = invalidations;
    return parse.thenComposeAsync(
        snapshot -> asked == invalidations ? publish(snapshot) : current(), Ui::later);
  }

  /** Makes an edit as one step to undo. It fails with an {@link EditRefusedException}. */
  public CompletableFuture<Void> edit(Edit edit) {
    return change(snapshot -> EditService.plan(snapshot, edit));
  }

  /**
   * Makes a change as one step to undo, after those asked for earlier. If the user types meanwhile,
   * it is planned again.
   */
  public CompletableFuture<Void> change(Planner planner) {
    CompletableFuture<Void> change =
        changes.handle((done, failure) -> planner).thenCompose(this::attempt);
    changes = change;
    // A refusal skips the stage that would have come back to the UI thread.
    return change.whenCompleteAsync((done, failure) -> {}, Ui::later);
  }

  /** Plans on the UI thread, for a gesture that must know at once whether it is refused. */
  public void changeNow(Planner planner) throws EditRefusedException {
    requireWritable();
    replace(planner.plan(now()));
  }

  /** Applies replacements for the present text as one step to undo. */
  public void replace(List<Replacement> replacements) {
    Documents.replace(document, replacements);
    refresh();
  }

  public void requireWritable() throws EditRefusedException {
    if (file.isReadOnly()) {
      throw new EditRefusedException("the file " + file.getName() + " is read-only");
    }
  }

  /** Tells of each new model. */
  public void addListener(Consumer<Snapshot> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<Snapshot> listener) {
    listeners.remove(listener);
  }

  /** Parses again once the user pauses. */
  void invalidate() {
    parse = null;
    invalidations++;
    Display.getCurrent().timerExec(TYPING_PAUSE_MILLIS, refresh);
  }

  /** Parses without waiting for a pause. */
  public void refresh() {
    Ui.logFailure(current());
  }

  void close() {
    document.removeDocumentListener(typing);
    invalidations++;
    worker.shutdown();
    markers.clear();
  }

  private Snapshot parseText() {
    return Snapshot.of(path, text, OpenFiles.textsBeside(this));
  }

  private CompletableFuture<Snapshot> publish(Snapshot snapshot) {
    if (!snapshot.equals(latest)) {
      latest = snapshot;
      markers.update(snapshot);
      listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(snapshot)));
    }
    return CompletableFuture.completedFuture(snapshot);
  }

  private CompletableFuture<Void> attempt(Planner planner) {
    return current()
        .thenCompose(
            snapshot ->
                CompletableFuture.supplyAsync(() -> plan(planner, snapshot), worker)
                    .thenComposeAsync(
                        replacements ->
                            isCurrent(snapshot) && !worker.isShutdown()
                                ? apply(replacements)
                                : attempt(planner),
                        Ui::later));
  }

  private List<Replacement> plan(Planner planner, Snapshot snapshot) {
    try {
      requireWritable();
      return planner.plan(snapshot);
    } catch (EditRefusedException e) {
      throw new CompletionException(e);
    }
  }

  private CompletableFuture<Void> apply(List<Replacement> replacements) {
    replace(replacements);
    return CompletableFuture.completedFuture(null);
  }

  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
      text = document.get();
      invalidate();
      OpenFiles.invalidateImporters(path);
    }
  }
}
