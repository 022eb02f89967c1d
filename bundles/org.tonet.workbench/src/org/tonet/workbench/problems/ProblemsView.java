package org.tonet.workbench.problems;

import org.eclipse.ui.views.markers.MarkerSupportView;

/** The platform's view of markers as one flat list, since an open file has few. */
public final class ProblemsView extends MarkerSupportView {
  public static final String ID = "org.tonet.workbench.problems";

  public ProblemsView() {
    super("org.tonet.workbench.problemList");
  }
}
