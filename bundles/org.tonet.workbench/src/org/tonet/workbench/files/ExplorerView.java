package org.tonet.workbench.files;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.DeleteResourceAction;
import org.eclipse.ui.actions.RenameResourceAction;
import org.eclipse.ui.actions.SelectionListenerAction;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.navigator.ResourceComparator;
import org.tonet.workbench.Commands;
import org.tonet.workbench.Initializer;
import org.tonet.workbench.Ui;

/** The tree of the opened folders. */
public final class ExplorerView extends ViewPart {
  public static final String ID = "org.tonet.workbench.explorer";

  private TreeViewer tree;

  @Initializer
  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    tree = new TreeViewer(parent, SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
    Link open = new Link(parent, SWT.NONE);
    open.setText("<a>Open a folder…</a>");
    open.addListener(SWT.Selection, event -> Commands.execute(getSite(), "openFolder"));
    GridDataFactory.swtDefaults().indent(10, 4).hint(SWT.DEFAULT, 24).applyTo(open);
    tree.setContentProvider(new WorkbenchContentProvider());
    tree.setLabelProvider(new WorkbenchLabelProvider());
    tree.setComparator(new ResourceComparator(ResourceComparator.NAME));
    tree.addFilter(new VisibleFiles());
    tree.addOpenListener(event -> openSelected());
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(this::fill);
    tree.getTree().setMenu(menu.createContextMenu(tree.getTree()));
    getSite().setSelectionProvider(tree);
    try {
      Folders.forgetMissing();
      tree.setInput(Folders.project());
      tree.expandToLevel(2);
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  @Override
  public void setFocus() {
    tree.getTree().setFocus();
  }

  void reveal(IResource resource) {
    tree.refresh();
    tree.expandToLevel(resource, 1);
    tree.setSelection(new StructuredSelection(resource), true);
  }

  private void openSelected() {
    Object selected = tree.getStructuredSelection().getFirstElement();
    if (selected instanceof IFile file) {
      Opener.open(getSite().getPage(), Folders.path(file));
    } else if (selected instanceof IContainer) {
      tree.setExpandedState(selected, !tree.getExpandedState(selected));
    }
  }

  private void fill(IMenuManager menu) {
    menu.add(Commands.item(getSite(), "newFile", "New Network…"));
    menu.add(Commands.item(getSite(), "openFolder", "Open Folder…"));
    menu.add(new Separator());
    if (!(tree.getStructuredSelection().getFirstElement() instanceof IResource resource)) {
      return;
    }
    if (resource.isLinked()) {
      menu.add(Commands.action("Remove from Explorer", () -> close(resource)));
      return;
    }
    for (SelectionListenerAction action :
        List.of(
            new RenameResourceAction(getSite(), tree.getTree()),
            new DeleteResourceAction(getSite()))) {
      action.selectionChanged(tree.getStructuredSelection());
      menu.add(action);
    }
  }

  /** Deleting a link leaves what it leads to alone. */
  private void close(IResource link) {
    IEditorReference[] editors =
        Stream.of(getSite().getPage().getEditorReferences())
            .filter(editor -> isIn(link, editor))
            .toArray(IEditorReference[]::new);
    try {
      if (getSite().getPage().closeEditors(editors, true)) {
        link.delete(true, null);
      }
    } catch (CoreException e) {
      Ui.refuse("Remove from Explorer", e.getMessage());
    }
  }

  private static boolean isIn(IResource folder, IEditorReference editor) {
    try {
      IFile file = ResourceUtil.getFile(editor.getEditorInput());
      return file != null && folder.getFullPath().isPrefixOf(file.getFullPath());
    } catch (PartInitException e) {
      return false;
    }
  }

  private static final class VisibleFiles extends ViewerFilter {
    @Override
    public boolean select(Viewer viewer, Object parent, Object element) {
      return element instanceof IResource resource
          && (resource.isLinked() || !resource.getName().startsWith("."));
    }
  }
}
