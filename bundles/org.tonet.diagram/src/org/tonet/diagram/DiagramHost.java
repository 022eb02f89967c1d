package org.tonet.diagram;

import java.util.List;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.report.map.MapElement;

/** The owner of the text that a {@link MapDiagram} shows. All calls come on the UI thread. */
public interface DiagramHost {
  /**
   * Makes an edit as one step to undo, and then, at once or later, shows the changed network.
   *
   * @throws EditRefusedException with a reason that the diagram shows where the user acted
   */
  void apply(Edit edit) throws EditRefusedException;

  /** Adds an empty network to a text that has none, and shows it. */
  void addNetwork() throws EditRefusedException;

  /** The user has changed the selection. Not called for {@link MapDiagram#setSelection}. */
  void selectionChanged(List<MapElement> selection);

  /**
   * The what-if tool was chosen, or its failed nodes have changed. The diagram already marks them
   * and the components; the host answers by {@link MapDiagram#setWhatIfCaption}.
   */
  void failuresChanged(Set<String> failed);

  void toolChanged(Tool tool);

  /** Adds the host's commands below the diagram's own, each time that the menu opens. */
  void fillContextMenu(IMenuManager menu);

  /** The user asks to see the syntax error that the banner reports. */
  void revealSyntaxError();
}
