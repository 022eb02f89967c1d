package org.tonet.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tonet.workbench.files.ExplorerView;
import org.tonet.workbench.problems.ProblemsView;
import org.tonet.workbench.properties.PropertiesView;
import org.tonet.workbench.results.ResultsView;

/** One narrow column of views, so that text and map have the width; results below them. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.tonet.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout browse = layout.createFolder("browse", IPageLayout.LEFT, 0.18f, editors);
    browse.addView(ExplorerView.ID);
    browse.addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("inspect", IPageLayout.BOTTOM, 0.55f, "browse").addView(PropertiesView.ID);
    IFolderLayout answers = layout.createFolder("answers", IPageLayout.BOTTOM, 0.7f, editors);
    answers.addView(ResultsView.ID);
    answers.addView(ProblemsView.ID);
    answers.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
  }
}
