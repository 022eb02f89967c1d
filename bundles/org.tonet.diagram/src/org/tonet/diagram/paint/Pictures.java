package org.tonet.diagram.paint;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Transform;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.scene.Mark;

/** Draws off the screen. */
public record Pictures(Device device, Fonts fonts) {
  private static final int EXPORT_SCALE = 2;

  /** The scene at twice its size, so that it stays sharp in print. */
  public byte[] png(Scene scene) {
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels(scene.marks(), scene.view().screen(), EXPORT_SCALE)};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  /** The marks in a box at the origin, enlarged, on white. */
  public ImageData pixels(List<Mark> marks, Box box, float scale) {
    Transform enlargement = new Transform(device, scale, 0, 0, scale, 0, 0);
    Image image =
        image(
            (int) Math.round(box.width() * scale),
            (int) Math.round(box.height() * scale),
            gc -> {
              gc.setTransform(enlargement);
              SwtPainter.paint(gc, fonts, marks);
            });
    try {
      return image.getImageData();
    } finally {
      image.dispose();
      enlargement.dispose();
    }
  }

  /** The caller must dispose the image. */
  Image image(int width, int height, Consumer<GC> drawing) {
    Image image = new Image(device, width, height);
    GC gc = new GC(image);
    try {
      drawing.accept(gc);
      return image;
    } finally {
      gc.dispose();
    }
  }
}
