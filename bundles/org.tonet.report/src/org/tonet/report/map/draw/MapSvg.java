package org.tonet.report.map.draw;

import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.scene.Svg;

/** Maps as SVG, with no need of a display. */
public final class MapSvg {
  private MapSvg() {}

  /** The whole network, fitted to the given size in pixels. */
  public static String of(NetworkMap map, Overlay overlay, int width, int height) {
    return of(Scene.fitted(new Chart(map, overlay, Svg.RULER), width, height));
  }

  /** A scene, with its labels set anew for the fonts of SVG. */
  public static String of(Scene scene) {
    Viewport view = scene.view();
    Scene measured = new Scene(scene.chart().measuredBy(Svg.RULER), view, scene.corner());
    return Svg.of(
        "Map of " + scene.chart().map().name(), view.width(), view.height(), measured.marks());
  }
}
