package org.tonet.workbench.results;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.tonet.workbench.Ui;

/** One line above the results: progress, or what the user should know, with links to act on it. */
final class NoticeBar {
  private final Composite bar;
  private final Link words;
  private final ProgressBar activity;

  /**
   * @param onLink gets the target of a link that was clicked
   */
  NoticeBar(Composite parent, Consumer<String> onLink) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 5).spacing(10, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    words = new Link(bar, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    words.addListener(SWT.Selection, event -> onLink.accept(event.text));
    activity = new ProgressBar(bar, SWT.INDETERMINATE);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(activity);
  }

  /** Keeps the user's text from being read as a link. */
  static String plain(String text) {
    return Ui.literal(text).replace("<", "<\u200B");
  }

  void show(String markup, boolean busy) {
    if (!markup.equals(words.getText())) {
      words.setText(markup);
      bar.layout();
    }
    activity.setVisible(busy);
  }
}
