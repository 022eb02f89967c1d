package org.tonet.workbench.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreePath;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.OutlineItem;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.workbench.Icon;
import org.tonet.workbench.Ui;

/** The declarations of the text as a tree. */
final class OutlinePage extends ContentOutlinePage {
  private static final Map<OutlineItem.Kind, Icon> ICONS =
      Map.of(
          OutlineItem.Kind.IMPORT, Icon.IMPORT,
          OutlineItem.Kind.NETWORK, Icon.NETWORK,
          OutlineItem.Kind.TRAFFIC, Icon.TRAFFIC,
          OutlineItem.Kind.STUDY, Icon.STUDY,
          OutlineItem.Kind.RESULT, Icon.RESULTS,
          OutlineItem.Kind.GROUP, Icon.FOLDER,
          OutlineItem.Kind.NODE, Icon.NODE,
          OutlineItem.Kind.LINK, Icon.LINK,
          OutlineItem.Kind.DEMAND, Icon.TRAFFIC);

  private final TonetEditor editor;
  private final Runnable update = this::update;
  private Optional<Snapshot> shown = Optional.empty();

  OutlinePage(TonetEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Items());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.getTree().addListener(SWT.Selection, event -> reveal());
    editor.addListener(update);
    update();
  }

  @Override
  public void dispose() {
    editor.removeListener(update);
    super.dispose();
  }

  private void update() {
    if (!editor.snapshot().equals(shown)) {
      shown = editor.snapshot();
      shown.ifPresent(
          snapshot ->
              Ui.then(
                  CompletableFuture.supplyAsync(() -> EditorServices.outline(snapshot)),
                  items -> Ui.later(getControl(), () -> show(snapshot, items))));
    }
  }

  /** Items are new with each model, so what was expanded is found again by its labels. */
  private void show(Snapshot snapshot, List<OutlineItem> items) {
    if (!shown.equals(Optional.of(snapshot))) {
      return;
    }
    TreeViewer tree = getTreeViewer();
    Set<List<String>> expanded =
        Stream.of(tree.getExpandedTreePaths()).map(OutlinePage::labels).collect(Collectors.toSet());
    tree.setInput(items.toArray());
    items.forEach(item -> expand(TreePath.EMPTY.createChildPath(item), expanded));
  }

  private void expand(TreePath path, Set<List<String>> expanded) {
    if (expanded.contains(labels(path))) {
      getTreeViewer().setExpandedState(path, true);
      ((OutlineItem) path.getLastSegment())
          .children()
          .forEach(child -> expand(path.createChildPath(child), expanded));
    }
  }

  private static List<String> labels(TreePath path) {
    return IntStream.range(0, path.getSegmentCount())
        .mapToObj(i -> ((OutlineItem) path.getSegment(i)).label())
        .toList();
  }

  private void reveal() {
    if (getTreeViewer().getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
      editor.selectAndReveal(item.selection().start(), item.selection().length());
    }
  }

  private static final class Items extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object item) {
      return ((OutlineItem) item).children().toArray();
    }

    @Override
    public @Nullable Object getParent(Object item) {
      return null;
    }

    @Override
    public boolean hasChildren(Object item) {
      return !((OutlineItem) item).children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineItem item = (OutlineItem) element;
      return new StyledString(item.label())
          .append("  " + item.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object item) {
      return ICONS.getOrDefault(((OutlineItem) item).kind(), Icon.WORD).image();
    }
  }
}
