package org.tonet.workbench.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.reconciler.MonoReconciler;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Fold;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Lines;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;

/** Keeps the folds in step with the model. Those that stay keep their state. */
public final class Folds extends MonoReconciler {
  private static final int DELAY_MILLIS = 400;

  private final Strategy strategy;

  public Folds() {
    this(new Strategy());
  }

  private Folds(Strategy strategy) {
    super(strategy, false);
    this.strategy = strategy;
    setDelay(DELAY_MILLIS);
  }

  @Override
  public void install(ITextViewer viewer) {
    strategy.viewer =
        viewer instanceof ProjectionViewer folding ? Optional.of(folding) : Optional.empty();
    super.install(viewer);
  }

  private static final class Strategy
      implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private volatile Optional<ProjectionViewer> viewer = Optional.empty();

    @Override
    public void initialReconcile() {
      viewer.ifPresent(
          text ->
              Ui.later(
                  text.getTextWidget(),
                  () -> OpenFiles.of(text.getDocument()).ifPresent(file -> update(text, file))));
    }

    private static void update(ProjectionViewer viewer, OpenFile file) {
      Ui.then(
          file.current(),
          snapshot ->
              Ui.then(
                  CompletableFuture.supplyAsync(() -> positions(snapshot)),
                  positions ->
                      Ui.later(
                          viewer.getTextWidget(),
                          () -> {
                            if (file.isCurrent(snapshot) && !snapshot.hasSyntaxError()) {
                              replace(viewer.getProjectionAnnotationModel(), positions);
                            }
                            redrawMargins(viewer.getControl());
                          })));
    }

    /** The margin does not repaint by itself for folds that have only moved. */
    private static void redrawMargins(Control viewer) {
      viewer.redraw(0, 0, viewer.getSize().x, viewer.getSize().y, true);
    }

    /** The viewer folds whole lines. */
    private static Set<Position> positions(Snapshot snapshot) {
      String text = snapshot.text();
      Set<Position> positions = new HashSet<>();
      for (Fold fold : EditorServices.folding(snapshot)) {
        int start = Lines.start(text, fold.region().start());
        int end = Lines.end(text, fold.region().end());
        int next = Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
        positions.add(new Position(start, next - start));
      }
      return positions;
    }

    private static void replace(@Nullable ProjectionAnnotationModel model, Set<Position> wanted) {
      if (model == null) {
        return;
      }
      List<Annotation> gone = new ArrayList<>();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              fold -> {
                if (!wanted.remove(model.getPosition(fold))) {
                  gone.add(fold);
                }
              });
      Map<Annotation, Position> added = new HashMap<>();
      wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
      model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    @Override
    public void reconcile(IRegion partition) {
      initialReconcile();
    }

    @Override
    public void reconcile(DirtyRegion dirty, IRegion part) {
      initialReconcile();
    }

    @Override
    public void setDocument(IDocument document) {}

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {}
  }
}
