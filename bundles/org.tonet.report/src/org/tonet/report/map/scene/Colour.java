package org.tonet.report.map.scene;

/** An sRGB colour as 0xRRGGBB, with an opacity from 0 to 255. */
public record Colour(int rgb, int alpha) {
  public static final Colour NONE = new Colour(0, 0);
  public static final Colour WHITE = of(0xffffff);

  public static Colour of(int rgb) {
    return new Colour(rgb, 255);
  }

  public Colour withAlpha(int opacity) {
    return new Colour(rgb, opacity);
  }

  public boolean isVisible() {
    return alpha > 0;
  }
}
