package org.tonet.workbench.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Declaration;
import org.tonet.workbench.Icon;
import org.tonet.workbench.Initializer;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;
import org.tonet.workbench.document.TonetDocumentProvider;
import org.tonet.workbench.files.Folders;
import org.tonet.workbench.run.Runs;
import org.tonet.workbench.run.Unwritten;

/**
 * The platform's generic text editor with the map beside it. Both work on one document, so they
 * share its undo history.
 */
public final class TonetEditor extends ExtensionBasedTextEditor {
  public static final String ID = "org.tonet.workbench.editor";

  private final ListenerList<Runnable> listeners = new ListenerList<>();
  private final Consumer<Snapshot> modelListener = this::modelChanged;
  private Optional<OpenFile> file = Optional.empty();
  private Optional<String> study = Optional.empty();
  private Optional<OutlinePage> outline = Optional.empty();
  private MapPane map;
  private CaretLink caret;
  private FocusSwitch focus;

  public TonetEditor() {
    setDocumentProvider(TonetDocumentProvider.INSTANCE);
    setEditorContextMenuId(ID + ".context");
    setRulerContextMenuId(ID + ".ruler");
  }

  /** Empty where the file could not be read. */
  public Optional<OpenFile> file() {
    return file;
  }

  /** The latest model, which may lag behind the text. */
  public Optional<Snapshot> snapshot() {
    return file.flatMap(OpenFile::latest);
  }

  public MapPane map() {
    return map;
  }

  public boolean mapHasFocus() {
    return focus.isOnMap();
  }

  public ISourceViewer viewer() {
    return getSourceViewer();
  }

  public int caretOffset() {
    return viewer().getSelectedRange().x;
  }

  /** The study that the user last pointed at, in the text or in the Results view. */
  public Optional<String> study() {
    return study;
  }

  public void chooseStudy(String name) {
    if (!study.equals(Optional.of(name))) {
      study = Optional.of(name);
      changed();
    }
  }

  /** Shows where an element of the latest model is written, and leaves the map as it is. */
  public void reveal(EObject element) {
    snapshot()
        .filter(snapshot -> file.orElseThrow().isCurrent(snapshot))
        .flatMap(snapshot -> snapshot.region(element))
        .ifPresent(
            region ->
                caret.moveQuietly(
                    () ->
                        selectAndReveal(
                            region.start(), element instanceof Declaration ? 0 : region.length())));
  }

  /** Tells of a new model, and of a change to what is chosen, selected or shown. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  void changed() {
    listeners.forEach(Runnable::run);
  }

  void switchPane() {
    (mapHasFocus() ? viewer().getTextWidget() : map.diagram().canvas()).setFocus();
  }

  @Initializer
  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
    Composite text = new Composite(sash, SWT.NONE);
    text.setLayout(new FillLayout());
    super.createPartControl(text);
    map = new MapPane(sash, this);
    sash.setWeights(45, 55);
    caret = new CaretLink(this);
    focus = new FocusSwitch(this, text, map);
    acquire();
    snapshot().ifPresent(this::modelChanged);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    Optional<Path> before = file.map(OpenFile::path);
    release();
    super.doSetInput(inWorkspace(input));
    acquire();
    before
        .filter(old -> OpenFiles.of(old).isEmpty())
        .ifPresent(old -> file.ifPresent(now -> Runs.follow(old, now.path())));
  }

  /** Called also when a file that could not be read has been mended on disk. */
  @Override
  public void updatePartControl(IEditorInput input) {
    super.updatePartControl(input);
    acquire();
  }

  @Override
  protected void createActions() {
    super.createActions();
    getAction(ITextEditorActionConstants.OPEN_HYPERLINK).setText("Go to Definition");
  }

  /** They change with the focus. */
  @Override
  protected void initializeKeyBindingScopes() {}

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    EditorMenus.fillForText(menu, getSite());
  }

  @Override
  protected void rulerContextMenuAboutToShow(IMenuManager menu) {
    EditorMenus.fillForRuler(menu, getSite());
  }

  /** The encoding is the file's own, and not for the user to guess. */
  @Override
  protected void installEncodingSupport() {}

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (Saving.confirmEncoding(this)) {
      super.doSave(monitor);
    } else if (monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    Optional<IFile> copy = Saving.saveCopy(this);
    copy.map(FileEditorInput::new).ifPresent(this::setInput);
    if (monitor != null) {
      monitor.setCanceled(copy.isEmpty());
    }
  }

  @Override
  public void setFocus() {
    if (mapHasFocus()) {
      map.diagram().canvas().setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  public Image getTitleImage() {
    return Icon.FILE.image();
  }

  /** The place on disk, since the path in the workspace means nothing to the user. */
  @Override
  public String getTitleToolTip() {
    return file.map(open -> open.path().toString()).orElseGet(super::getTitleToolTip);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      outline =
          outline
              .filter(page -> page.getControl() == null || !page.getControl().isDisposed())
              .or(() -> Optional.of(new OutlinePage(this)));
      return type.cast(outline.orElseThrow());
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    release();
    super.dispose();
  }

  private void acquire() {
    if (file.isEmpty()
        && getEditorInput() instanceof IFileEditorInput input
        && TonetDocumentProvider.INSTANCE.getStatus(input).isOK()) {
      OpenFile opened =
          OpenFiles.acquire(input.getFile(), getDocumentProvider().getDocument(input));
      opened.addListener(modelListener);
      file = Optional.of(opened);
    }
    if (map != null) {
      map.setVisible(file.isPresent());
      map.getParent().layout();
    }
  }

  private void release() {
    file.ifPresent(
        old -> {
          old.removeListener(modelListener);
          OpenFiles.release(old);
        });
    file = Optional.empty();
  }

  private void modelChanged(Snapshot snapshot) {
    if (map == null) {
      return;
    }
    map.show(snapshot);
    caret.follow();
    changed();
    Unwritten.write(snapshot.path());
  }

  /** A file that is dropped on the window comes by its place on disk. */
  private static IFileEditorInput inWorkspace(IEditorInput input) throws CoreException {
    if (input instanceof IFileEditorInput resource) {
      return resource;
    }
    if (input instanceof IURIEditorInput outside) {
      return new FileEditorInput(Folders.file(Path.of(outside.getURI())));
    }
    throw new CoreException(Status.error(input.getName() + " is not a file on disk."));
  }
}
