package org.tonet.workbench.editor;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.jspecify.annotations.Nullable;
import org.tonet.workbench.Ui;

/** Tells a view which editor is active, and when that editor's model or selection changes. */
public final class EditorFollower implements IPartListener2 {
  private final IWorkbenchPage page;
  private final Runnable onChange;
  private Optional<TonetEditor> editor = Optional.empty();

  /** Follows for as long as the control lives. */
  public EditorFollower(IWorkbenchPage page, Control control, Runnable onChange) {
    this.page = page;
    this.onChange = onChange;
    page.addPartListener(this);
    control.addDisposeListener(
        event -> {
          page.removePartListener(this);
          editor.ifPresent(old -> old.removeListener(onChange));
        });
    Ui.later(control, () -> follow(page.getActiveEditor()));
  }

  public Optional<TonetEditor> editor() {
    return editor;
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow(page.getActiveEditor());
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart top) {
      follow(top);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor.filter(followed -> followed.equals(part.getPart(false))).isPresent()) {
      follow(null);
    }
  }

  private void follow(@Nullable IEditorPart part) {
    Optional<TonetEditor> next =
        part instanceof TonetEditor tonet ? Optional.of(tonet) : Optional.empty();
    if (!next.equals(editor)) {
      editor.ifPresent(old -> old.removeListener(onChange));
      editor = next;
      editor.ifPresent(fresh -> fresh.addListener(onChange));
      onChange.run();
    }
  }
}
