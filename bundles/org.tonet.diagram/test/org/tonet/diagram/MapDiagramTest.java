package org.tonet.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tonet.report.map.Overlay;

class MapDiagramTest {
  private static final String TEXT =
      "network N { node A at 50 N 6 E node B at 52 N 13 E node C at 48 N 11 E link A -- B }";

  private static Display display;

  private Window window;

  @BeforeEach
  void open() {
    Window.assumeDisplay();
    if (display == null) {
      DeviceData data = new DeviceData();
      data.tracking = true;
      display = new Display(data);
    }
    window = new Window(display, 800, 600);
    window.host.type(TEXT);
  }

  @AfterEach
  void close() {
    if (window != null) {
      window.close();
    }
  }

  @Test
  void keysRenameInPlaceAndDelete() {
    window.click("C");
    window.key(SWT.F2);
    Text field = (Text) ((Composite) window.diagram.canvas()).getChildren()[0];
    window.diagram.run(MapCommand.DELETE);
    assertEquals("", field.getText());
    assertEquals(TEXT, window.host.text());

    field.setText("München");
    field.traverse(SWT.TRAVERSE_RETURN);
    assertTrue(field.isDisposed());
    assertTrue(window.host.text().contains("München"));
    assertTrue(window.key(SWT.DEL));
    assertEquals(TEXT.replace("node C at 48 N 11 E ", ""), window.host.text());
  }

  @Test
  void exportsShowWhatTheCanvasShows() {
    ImageData png = new ImageData(new ByteArrayInputStream(window.diagram.toPng()));
    Point node = window.at("B");
    assertEquals(2 * window.diagram.canvas().getSize().x, png.width);
    assertEquals(
        new RGB(0x17, 0x49, 0x7d), png.palette.getRGB(png.getPixel(2 * node.x, 2 * node.y)));
    assertTrue(window.diagram.toSvg().contains(">B</text>"));
  }

  @Test
  void aClosedDiagramLeavesNoResources() {
    use(window);
    window.close();
    List<Object> before = resources();
    try (Window second = new Window(display, 700, 500)) {
      second.host.type(TEXT);
      use(second);
      assertTrue(resources().size() > before.size());
    }
    assertEquals(List.of(), resources().stream().filter(made -> !before.contains(made)).toList());
  }

  private static void use(Window used) {
    used.diagram.setOverlay(Overlay.critical("Worst", Set.of("A")));
    used.diagram.setSyntaxError("line 1: expected a name");
    for (MapCommand command : List.of(MapCommand.SELECT_ALL, MapCommand.ZOOM_IN, MapCommand.FIT)) {
      used.diagram.run(command);
      used.paint();
    }
    used.diagram.toPng();
  }

  private static List<Object> resources() {
    return Arrays.stream(display.getDeviceData().objects)
        .filter(Objects::nonNull)
        .filter(resource -> !(resource instanceof Color))
        .toList();
  }
}
