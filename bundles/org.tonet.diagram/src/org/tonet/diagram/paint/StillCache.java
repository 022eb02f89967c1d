package org.tonet.diagram.paint;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.editing.Still;
import org.tonet.report.map.draw.Ground;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Viewport;
import org.tonet.report.map.land.Atlas;
import org.tonet.report.map.land.Detail;

/**
 * Keeps a picture of the ground and one of all that stands still, so that a frame of a drag costs
 * one copy. Where drawing is slow, panning and zooming stretch the last picture until they pause.
 */
public final class StillCache {
  private static final long FRAME_NANOS = TimeUnit.MILLISECONDS.toNanos(20);
  private static final int PAUSE_MILLIS = 120;

  private final Control control;
  private final Pictures pictures;
  private final Runnable settle = this::settle;
  private final Set<Detail> requested = EnumSet.noneOf(Detail.class);
  private @Nullable GroundPicture ground;
  private @Nullable StillPicture still;
  private boolean slow;

  private record GroundPicture(Ground ground, Detail detail, Image image) {}

  private record StillPicture(Still still, Detail detail, Image image) {}

  /** Lives as long as the control, which it redraws when it has something better to show. */
  public StillCache(Control control, Pictures pictures) {
    this.control = control;
    this.pictures = pictures;
    control.addListener(SWT.Dispose, event -> dispose());
  }

  public void paint(GC gc, Still wanted) {
    Detail detail = available(wanted.scene().ground());
    StillPicture picture = still;
    if (picture != null && slow && differsOnlyInView(picture.still(), wanted)) {
      stretch(gc, picture, wanted);
      control.getDisplay().timerExec(PAUSE_MILLIS, settle);
      return;
    }
    if (picture == null || picture.detail() != detail || !picture.still().equals(wanted)) {
      picture = render(wanted, detail);
    }
    copy(gc, picture.image(), wanted.scene().view().screen());
  }

  private static boolean differsOnlyInView(Still shown, Still wanted) {
    Viewport before = shown.scene().view();
    Viewport now = wanted.scene().view();
    double zoom = now.scale() / before.scale();
    return shown.hasContentOf(wanted)
        && !before.equals(now)
        && before.screen().equals(now.screen())
        && now.area().contains(before.centre())
        && Math.max(zoom, 1 / zoom) < 4;
  }

  private static void stretch(GC gc, StillPicture picture, Still wanted) {
    Viewport before = picture.still().scene().view();
    Box to = wanted.scene().view().toScreen(before.area());
    gc.setBackground(SwtPainter.color(wanted.scene().ground().backdrop()));
    gc.fillRectangle(0, 0, before.width(), before.height());
    gc.setInterpolation(SWT.LOW);
    copy(gc, picture.image(), to);
  }

  private static void copy(GC gc, Image image, Box to) {
    Rectangle size = image.getBounds();
    gc.drawImage(
        image,
        0,
        0,
        size.width,
        size.height,
        (int) Math.round(to.left()),
        (int) Math.round(to.top()),
        (int) Math.round(to.width()),
        (int) Math.round(to.height()));
  }

  private void settle() {
    slow = false;
    control.redraw();
  }

  private StillPicture render(Still wanted, Detail detail) {
    long start = System.nanoTime();
    Viewport view = wanted.scene().view();
    Image below = groundImage(wanted.scene().ground(), detail);
    Image image =
        pictures.image(
            view.screen(),
            density(),
            gc -> {
              copy(gc, below, view.screen());
              SwtPainter.paint(gc, pictures.fonts(), wanted.marks());
            });
    if (still != null) {
      still.image().dispose();
    }
    still = new StillPicture(wanted, detail, image);
    slow = System.nanoTime() - start > FRAME_NANOS;
    return still;
  }

  private Image groundImage(Ground wanted, Detail detail) {
    if (ground == null || ground.detail() != detail || !ground.ground().equals(wanted)) {
      Image image =
          pictures.image(
              wanted.view().screen(),
              density(),
              gc -> SwtPainter.paint(gc, pictures.fonts(), wanted.marks(detail)));
      if (ground != null) {
        ground.image().dispose();
      }
      ground = new GroundPicture(wanted, detail, image);
    }
    return ground.image();
  }

  /** The pixels of the screen per point, which an image does not take on by itself. */
  private float density() {
    return Math.max(1, control.getMonitor().getZoom() / 100f);
  }

  /** The sheet that suits the view, or a coarser one while another thread reads that. */
  private Detail available(Ground wanted) {
    if (!wanted.projection().isGeographic()) {
      return Detail.OVERVIEW;
    }
    Detail detail = wanted.detail();
    if (detail == Detail.OVERVIEW || Atlas.isLoaded(detail)) {
      return detail;
    }
    if (requested.add(detail)) {
      Display display = control.getDisplay();
      Thread reader = new Thread(() -> load(detail, display), "Map data");
      reader.setDaemon(true);
      reader.start();
    }
    return Atlas.isLoaded(Detail.WORLD) ? Detail.WORLD : Detail.OVERVIEW;
  }

  private void load(Detail detail, Display display) {
    Atlas.of(detail);
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!control.isDisposed()) {
              control.redraw();
            }
          });
    }
  }

  private void dispose() {
    control.getDisplay().timerExec(-1, settle);
    if (still != null) {
      still.image().dispose();
    }
    if (ground != null) {
      ground.image().dispose();
    }
  }
}
