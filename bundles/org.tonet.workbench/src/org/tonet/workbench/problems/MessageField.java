package org.tonet.workbench.problems;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;

/** A column wide enough for a message with its fix. Errors sort before warnings. */
public final class MessageField extends MarkerField {
  private static final int WIDTH = 720;

  @Override
  public String getValue(MarkerItem item) {
    return item.getAttributeValue(IMarker.MESSAGE, "");
  }

  @Override
  public void update(ViewerCell cell) {
    super.update(cell);
    boolean isError = severity((MarkerItem) cell.getElement()) == IMarker.SEVERITY_ERROR;
    cell.setImage(
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImage(
                isError ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
  }

  @Override
  public int compare(MarkerItem first, MarkerItem second) {
    return Integer.compare(severity(second), severity(first));
  }

  @Override
  public int getDefaultColumnWidth(Control control) {
    return WIDTH;
  }

  private static int severity(MarkerItem item) {
    return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_WARNING);
  }
}
