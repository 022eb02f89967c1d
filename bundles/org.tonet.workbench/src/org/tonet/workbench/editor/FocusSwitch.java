package org.tonet.workbench.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;

/** Gives the keys to the pane that has the focus. Delete on the map must not reach the text. */
final class FocusSwitch {
  private static final List<String> MAP_CONTEXTS = List.of("org.tonet.workbench.mapContext");
  private static final List<String> TEXT_CONTEXTS =
      List.of(
          "org.eclipse.ui.textEditorScope",
          "org.eclipse.ui.genericeditor.genericEditorContext",
          "org.tonet.workbench.textContext");

  /** Their keys are bound in every context, so they themselves must go. */
  private static final List<String> TEXT_ACTIONS =
      List.of(
          ITextEditorActionConstants.CUT,
          ITextEditorActionConstants.COPY,
          ITextEditorActionConstants.PASTE,
          ITextEditorActionConstants.DELETE,
          ITextEditorActionConstants.SELECT_ALL,
          ITextEditorActionConstants.CONTENT_ASSIST,
          ITextEditorActionConstants.QUICK_ASSIST);

  private final TonetEditor editor;
  private final Map<String, IAction> withdrawn = new HashMap<>();
  private List<IContextActivation> contexts = List.of();
  private boolean onMap;

  FocusSwitch(TonetEditor editor, Composite text, Composite map) {
    this.editor = editor;
    Listener filter =
        event -> {
          if (contains(onMap ? text : map, event.widget)) {
            toggle();
          }
        };
    text.getDisplay().addFilter(SWT.FocusIn, filter);
    text.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, filter));
    activate(TEXT_CONTEXTS);
  }

  boolean isOnMap() {
    return onMap;
  }

  private void toggle() {
    onMap = !onMap;
    activate(onMap ? MAP_CONTEXTS : TEXT_CONTEXTS);
    for (String id : TEXT_ACTIONS) {
      if (onMap) {
        withdrawn.put(id, editor.getAction(id));
      }
      editor.setAction(id, onMap ? null : withdrawn.get(id));
    }
    // The contributor holds the actions too, and reads them again only for another editor.
    editor.getEditorSite().getActionBarContributor().setActiveEditor(null);
    editor.getEditorSite().getActionBarContributor().setActiveEditor(editor);
    editor.getEditorSite().getActionBars().updateActionBars();
  }

  private void activate(List<String> ids) {
    IContextService service = editor.getSite().getService(IContextService.class);
    service.deactivateContexts(contexts);
    contexts = ids.stream().map(service::activateContext).toList();
  }

  private static boolean contains(Composite ancestor, @Nullable Widget widget) {
    return widget instanceof Control control
        && (control.equals(ancestor) || contains(ancestor, control.getParent()));
  }
}
