package org.tonet.workbench;

import org.eclipse.swt.graphics.Color;

/** The workbench's colours, which suit a light background. */
public enum Tint {
  PAPER(0xffffff),
  INK(0x1f2933),
  MUTED(0x66727f),
  RULE(0xe1e6eb),
  ACCENT(0x0b6aa8),
  ALERT(0xb3400c),
  GOLD(0x9a6700),
  TEAL(0x0b7a75),
  VIOLET(0x7a3e9d);

  private final int rgb;

  Tint(int rgb) {
    this.rgb = rgb;
  }

  public Color color() {
    return new Color(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }
}
