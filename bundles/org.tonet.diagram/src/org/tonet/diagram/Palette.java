package org.tonet.diagram;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.tonet.diagram.paint.Pictures;

/** The row of tools and zoom buttons above the map. */
final class Palette {
  private final ToolBar bar;
  private final LocalResourceManager images;
  private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);

  Palette(MapDiagram diagram, Pictures pictures) {
    bar = new ToolBar(diagram, SWT.FLAT | SWT.RIGHT);
    images = new LocalResourceManager(JFaceResources.getResources(bar.getDisplay()), bar);
    Icons icons = new Icons(pictures, bar.getForeground().getRGB());
    for (Tool tool : Tool.values()) {
      ToolItem item = new ToolItem(bar, SWT.RADIO);
      // The space keeps the label nearer to its own icon than to the next.
      item.setText(tool.label() + "  ");
      item.setImage(images.create(icons.of(tool)));
      item.setToolTipText(
          tool.label() + " (" + Character.toUpperCase(tool.key()) + ")\n" + tool.hint());
      item.addListener(
          SWT.Selection,
          event -> {
            if (item.getSelection()) {
              diagram.setTool(tool);
              diagram.setFocus();
            }
          });
      tools.put(tool, item);
    }
    new ToolItem(bar, SWT.SEPARATOR).setEnabled(false);
    addButton(diagram, MapCommand.ZOOM_IN, icons.zoom(true));
    addButton(diagram, MapCommand.ZOOM_OUT, icons.zoom(false));
    addButton(diagram, MapCommand.FIT, icons.fit());
  }

  Control control() {
    return bar;
  }

  void show(Tool chosen) {
    tools.forEach(
        (tool, item) -> {
          if (item.getSelection() != (tool == chosen)) {
            item.setSelection(tool == chosen);
          }
        });
  }

  private void addButton(MapDiagram diagram, MapCommand command, ImageDescriptor icon) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(images.create(icon));
    item.setToolTipText(command.label() + " (" + command.key() + ")");
    item.addListener(
        SWT.Selection,
        event -> {
          diagram.run(command);
          diagram.setFocus();
        });
  }
}
