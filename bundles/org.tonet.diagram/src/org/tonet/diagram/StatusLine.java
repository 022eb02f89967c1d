package org.tonet.diagram;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.editing.Descriptions;
import org.tonet.report.map.NetworkMap;

/** The line below the map: how to use the tool, and the size of the network. */
final class StatusLine {
  private final Composite line;
  private final Label hint;
  private final Label summary;
  private @Nullable NetworkMap summarised;

  StatusLine(Composite parent) {
    line = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).spacing(16, 0).applyTo(line);
    hint = new Label(line, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(hint);
    summary = new Label(line, SWT.NONE);
  }

  Control control() {
    return line;
  }

  void show(Tool tool, NetworkMap map) {
    if (!hint.getText().equals(tool.hint())) {
      hint.setText(tool.hint());
      hint.setToolTipText(tool.hint());
    }
    if (!map.equals(summarised)) {
      summarised = map;
      summary.setText(map.sites().isEmpty() ? "" : new Descriptions(map).summary());
      line.layout();
    }
  }
}
