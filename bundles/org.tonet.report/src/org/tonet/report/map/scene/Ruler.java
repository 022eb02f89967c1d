package org.tonet.report.map.scene;

/** Measures text in the font of the device that will draw it. */
@FunctionalInterface
public interface Ruler {
  /** The width of one line, in pixels. */
  double width(String text, Type type);
}
