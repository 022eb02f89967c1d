package org.tonet.workbench.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Lines;
import org.tonet.workbench.Ui;

/** Validates in the background, and keeps the findings as the markers of an open file. */
final class ProblemMarkers extends Job {
  private static final String TYPE = "org.tonet.workbench.problem";

  private final IFile file;
  private final Predicate<Snapshot> isCurrent;
  private volatile Optional<Snapshot> wanted = Optional.empty();

  ProblemMarkers(IFile file, Predicate<Snapshot> isCurrent) {
    super("Checking " + file.getName());
    this.file = file;
    this.isCurrent = isCurrent;
    setSystem(true);
  }

  void update(Snapshot snapshot) {
    wanted = Optional.of(snapshot);
    schedule();
  }

  void clear() {
    wanted = Optional.empty();
    if (!PlatformUI.getWorkbench().isClosing()) {
      schedule();
    }
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Optional<Snapshot> snapshot = wanted;
    List<Map<String, Object>> markers = snapshot.map(ProblemMarkers::describe).orElse(List.of());
    if (snapshot.isPresent() && !isCurrent.test(snapshot.get())) {
      return Status.OK_STATUS;
    }
    try {
      file.getWorkspace().run(progress -> replace(markers), null, IWorkspace.AVOID_UPDATE, monitor);
      return Status.OK_STATUS;
    } catch (CoreException e) {
      return file.exists() ? e.getStatus() : Status.OK_STATUS;
    }
  }

  private void replace(List<Map<String, Object>> markers) throws CoreException {
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Map<String, Object> attributes : markers) {
      file.createMarker(TYPE, attributes);
    }
  }

  private static List<Map<String, Object>> describe(Snapshot snapshot) {
    return snapshot.findings().stream().map(finding -> describe(snapshot.text(), finding)).toList();
  }

  private static Map<String, Object> describe(String text, Finding finding) {
    // An error at the end of the text is empty, and needs a character to be seen.
    int end =
        Math.min(text.length(), Math.max(finding.region().end(), finding.region().start() + 1));
    int start = Math.max(0, Math.min(finding.region().start(), end - 1));
    return Map.of(
        IMarker.SEVERITY,
        finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.MESSAGE,
        Ui.sentences(finding.message(), finding.fix()),
        IMarker.CHAR_START,
        start,
        IMarker.CHAR_END,
        end,
        IMarker.LINE_NUMBER,
        Lines.breaks(text, 0, start) + 1);
  }
}
