package org.tonet.diagram.paint;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.tonet.report.map.scene.Ruler;
import org.tonet.report.map.scene.Type;

/** The system's font in the sizes of a map. Its owner must dispose it. */
public final class Fonts implements Ruler {
  private static final int PROBE_POINTS = 100;

  /** The height of a line of a usual font, in multiples of its size. */
  private static final double LINE_PER_SIZE = 1.17;

  private static final int MOST_REMEMBERED = 100_000;

  private final Device device;
  private final String family;
  private final Image scratch;
  private final GC gc;
  private final double pointsPerPixel;
  private final Map<Type, Font> fonts = new EnumMap<>(Type.class);
  private final Map<Sample, Integer> widths = new HashMap<>();

  private record Sample(String text, Type type) {}

  public Fonts(Device device) {
    this.device = device;
    family = device.getSystemFont().getFontData()[0].getName();
    scratch = new Image(device, 1, 1);
    gc = new GC(scratch);
    // Measured, as the resolution that a display reports need not be the one that its fonts use.
    Font probe = new Font(device, family, PROBE_POINTS, SWT.NORMAL);
    gc.setFont(probe);
    pointsPerPixel = LINE_PER_SIZE * PROBE_POINTS / gc.getFontMetrics().getHeight();
    gc.setFont(null);
    probe.dispose();
  }

  Font of(Type type) {
    return fonts.computeIfAbsent(
        type,
        key -> {
          int points = (int) Math.round(key.pixels() * pointsPerPixel);
          return new Font(device, family, points, key.isBold() ? SWT.BOLD : SWT.NORMAL);
        });
  }

  @Override
  public double width(String text, Type type) {
    if (widths.size() > MOST_REMEMBERED) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        new Sample(text, type),
        sample -> {
          gc.setFont(of(type));
          return gc.stringExtent(text).x;
        });
  }

  public void dispose() {
    gc.dispose();
    scratch.dispose();
    fonts.values().forEach(Font::dispose);
  }
}
