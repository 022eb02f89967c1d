package org.tonet.diagram.editing;

import org.tonet.report.map.draw.Chart;
import org.tonet.report.map.draw.Corner;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Viewport;

/** The scene in view. It follows the window's size until the user pans, zooms or edits. */
public final class Camera {
  private Scene scene;
  private boolean following = true;

  Camera(Chart chart) {
    scene = Scene.fitted(chart, 800, 600);
  }

  public Scene scene() {
    return scene;
  }

  public Viewport view() {
    return scene.view();
  }

  public void resize(int width, int height) {
    if (width > 0 && height > 0) {
      if (following) {
        scene = Scene.fitted(scene.chart(), width, height);
      } else {
        look(view().resized(width, height));
      }
    }
  }

  /** Keeps the point of the map under the pixel where it is. */
  public void zoom(double factor, Point pixel) {
    look(view().scaled(scene.chart().limit(view().scale() * factor), pixel));
  }

  /** Shifts the map by so many pixels. */
  public void pan(Point pixels) {
    look(view().showing(view().centre(), view().screen().centre().plus(pixels)));
  }

  /** Keeps the middle of the window on the map, so that nobody gets lost beyond it. */
  void look(Viewport wanted) {
    Box world = scene.chart().map().projection().bounds();
    Point centre =
        new Point(
            Math.max(world.left(), Math.min(world.right(), wanted.centre().x())),
            Math.max(world.top(), Math.min(world.bottom(), wanted.centre().y())));
    Viewport view = new Viewport(centre, wanted.scale(), wanted.width(), wanted.height());
    scene = new Scene(scene.chart(), view, scene.corner());
    following = false;
  }

  void fit(Chart chart) {
    scene = Scene.fitted(chart, view().width(), view().height());
    following = true;
  }

  /** Shows another chart in the same view. The legend moves only to hide fewer nodes. */
  void hold(Chart chart) {
    following &= chart.map().extent().equals(scene.chart().map().extent());
    Corner emptiest = chart.emptiestCorner(view());
    boolean better = chart.covered(emptiest, view()) < chart.covered(scene.corner(), view());
    scene = new Scene(chart, view(), better ? emptiest : scene.corner());
  }

  /** Makes room for a legend that hides nodes, unless the user has chosen the view. */
  void clearLegend() {
    if (following && scene.chart().covered(scene.corner(), view()) > 0) {
      fit(scene.chart());
    }
  }
}
