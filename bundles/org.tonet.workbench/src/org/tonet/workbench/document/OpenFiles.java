package org.tonet.workbench.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.tonet.language.resource.Imports;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.Ui;

/** The files that editors hold. Any thread may look one up; the UI thread opens and closes them. */
public final class OpenFiles {
  private static final Map<OpenFile, Integer> EDITOR_COUNTS = new ConcurrentHashMap<>();
  private static final IResourceChangeListener DISK_WATCHER = OpenFiles::diskChanged;

  private OpenFiles() {}

  /** Loads the parser in the background, so that the first file opens sooner. */
  public static void warmUp() {
    Ui.logFailure(
        CompletableFuture.runAsync(
            () ->
                Snapshot.of(
                        Path.of("warm-up.tonet"),
                        "network N { node A at 1 N 1 E node B at 2 N 2 E link A -- B }")
                    .findings()));
  }

  /** Each call needs one of {@link #release}. */
  public static OpenFile acquire(IFile resource, IDocument document) {
    OpenFile file = of(document).orElseGet(() -> new OpenFile(resource, document));
    EDITOR_COUNTS.merge(file, 1, Integer::sum);
    resource
        .getWorkspace()
        .addResourceChangeListener(DISK_WATCHER, IResourceChangeEvent.POST_CHANGE);
    file.refresh();
    return file;
  }

  public static void release(OpenFile file) {
    if (EDITOR_COUNTS.compute(file, (key, count) -> count == 1 ? null : count - 1) == null) {
      file.close();
      invalidateImporters(file.path());
    }
  }

  public static Optional<OpenFile> of(IDocument document) {
    return all().filter(file -> file.document().equals(document)).findFirst();
  }

  /** The file by this path, or else by another that symbolic links lead to the same place. */
  public static Optional<OpenFile> of(Path path) {
    return all()
        .filter(file -> file.path().equals(path))
        .findFirst()
        .or(
            () ->
                all()
                    .filter(file -> Imports.real(file.path()).equals(Imports.real(path)))
                    .findFirst());
  }

  /** What the other editors hold, for imports to read. */
  static Map<Path, String> textsBeside(OpenFile file) {
    return all()
        .filter(other -> !other.path().equals(file.path()))
        .collect(Collectors.toMap(OpenFile::path, OpenFile::text, (first, second) -> first));
  }

  /** Takes every file with an import for an importer, since the import may name a missing file. */
  static void invalidateImporters(Path changed) {
    all()
        .filter(file -> !file.path().equals(changed))
        .filter(file -> file.latest().filter(s -> s.model().getImports().isEmpty()).isEmpty())
        .forEach(OpenFile::invalidate);
  }

  private static Stream<OpenFile> all() {
    return EDITOR_COUNTS.keySet().stream();
  }

  private static void diskChanged(IResourceChangeEvent event) {
    changedFile(event.getDelta()).ifPresent(path -> Ui.later(() -> invalidateImporters(path)));
  }

  private static Optional<Path> changedFile(IResourceDelta delta) {
    if (delta.getResource() instanceof IFile file) {
      boolean changed =
          delta.getKind() != IResourceDelta.CHANGED
              || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
      return Optional.ofNullable(file.getLocation())
          .filter(location -> changed && "tonet".equals(location.getFileExtension()))
          .map(IPath::toPath);
    }
    return Stream.of(delta.getAffectedChildren())
        .flatMap(child -> changedFile(child).stream())
        .findFirst();
  }
}
