package org.tonet.report.map.scene;

/** The few sizes and weights of text on a map. */
public enum Type {
  SMALL(10, false),
  NORMAL(12, false),
  STRONG(12, true);

  private final int pixels;
  private final boolean bold;

  Type(int pixels, boolean bold) {
    this.pixels = pixels;
    this.bold = bold;
  }

  public int pixels() {
    return pixels;
  }

  public boolean isBold() {
    return bold;
  }

  public double lineHeight() {
    return Math.ceil(pixels * 1.25);
  }
}
