package org.tonet.workbench;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Styles controls that the theme would paint otherwise. */
public final class Looks {
  private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";

  private Looks() {}

  /** Puts a control and all within it on a white background. */
  public static void onPaper(Control control) {
    control.setData(UNSTYLED, true);
    control.setBackground(Tint.PAPER.color());
    if (control instanceof Composite composite) {
      Stream.of(composite.getChildren()).forEach(Looks::onPaper);
    }
  }
}
