package org.tonet.workbench.text;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.jspecify.annotations.Nullable;
import org.tonet.language.snapshot.Mention;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Region;
import org.tonet.workbench.document.OpenFiles;

/** Marks every mention of the name at the caret, where the platform would mark any equal word. */
public final class Occurrences implements IReconciler {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";

  private Annotation[] marks = new Annotation[0];
  private Runnable detach = () -> {};

  @Override
  public void install(ITextViewer viewer) {
    if (viewer instanceof SourceViewer source) {
      ISelectionChangedListener listener = event -> mark(source);
      source.addPostSelectionChangedListener(listener);
      detach = () -> source.removePostSelectionChangedListener(listener);
    }
  }

  @Override
  public void uninstall() {
    detach.run();
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void mark(SourceViewer viewer) {
    Map<Annotation, Position> fresh = new HashMap<>();
    OpenFiles.of(viewer.getDocument())
        .flatMap(file -> file.latest().filter(file::isCurrent))
        .stream()
        .flatMap(snapshot -> mentions(snapshot, viewer.getSelectedRange().x))
        .forEach(
            region ->
                fresh.put(
                    new Annotation(TYPE, false, null),
                    new Position(region.start(), region.length())));
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
      model.replaceAnnotations(marks, fresh);
      marks = fresh.keySet().toArray(Annotation[]::new);
    }
  }

  private static Stream<Region> mentions(Snapshot snapshot, int offset) {
    return snapshot.mentionAt(offset).stream()
        .flatMap(
            caret ->
                snapshot.mentions().stream().filter(other -> other.target().equals(caret.target())))
        .map(Mention::region);
  }
}
