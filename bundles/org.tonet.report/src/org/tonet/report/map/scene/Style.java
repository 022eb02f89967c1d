package org.tonet.report.map.scene;

/**
 * How a shape is filled and outlined. Lines have round ends and corners.
 *
 * @param dash the length of a dash, in pixels
 * @param gap the distance between dashes; 0 for a solid line
 */
public record Style(Colour fill, Colour stroke, double width, double dash, double gap) {
  public static Style filled(Colour fill) {
    return new Style(fill, Colour.NONE, 0, 0, 0);
  }

  public static Style line(Colour stroke, double width) {
    return filled(Colour.NONE).outlined(stroke, width);
  }

  public Style outlined(Colour colour, double lineWidth) {
    return new Style(fill, colour, lineWidth, 0, 0);
  }

  public Style dashed(double dashLength, double gapLength) {
    return new Style(fill, stroke, width, dashLength, gapLength);
  }
}
