package org.tonet.diagram;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.tonet.diagram.paint.Pictures;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** The palette's icons. They are drawn, so they are sharp at any zoom and take the theme's ink. */
record Icons(Pictures pictures, RGB ink) {
  private static final Box FRAME = new Box(0, 0, 16, 16);

  /** Drawn larger and averaged, since SWT shifts thin lines by half a pixel. */
  private static final int OVERSAMPLING = 4;

  private static final Style SOLID = Style.filled(Colour.of(0));
  private static final Style PEN = Style.line(Colour.of(0), 1.5);

  ImageDescriptor of(Tool tool) {
    return descriptor(
        switch (tool) {
          case SELECT ->
              List.of(polygon(3, 1, 13, 9.5, 8.8, 9.9, 11, 14.3, 9, 15.3, 6.8, 10.8, 3, 13.6));
          case PAN ->
              List.of(
                  line(8, 3, 8, 13),
                  line(3, 8, 13, 8),
                  polygon(8, 0, 11, 3.6, 5, 3.6),
                  polygon(8, 16, 11, 12.4, 5, 12.4),
                  polygon(0, 8, 3.6, 5, 3.6, 11),
                  polygon(16, 8, 12.4, 5, 12.4, 11));
          case ADD_NODE ->
              List.of(disc(6, 10, 4.5, SOLID), line(12.5, 1, 12.5, 6), line(10, 3.5, 15, 3.5));
          case ADD_LINK ->
              List.of(line(3, 13, 13, 3), disc(3.2, 12.8, 2.8, SOLID), disc(12.8, 3.2, 2.8, SOLID));
          case WHAT_IF ->
              List.of(polygon(10, 0.5, 2.5, 9.2, 7.2, 9.2, 6, 15.5, 13.5, 6.6, 8.8, 6.6));
        });
  }

  ImageDescriptor zoom(boolean in) {
    Mark minus = line(4.2, 6.5, 8.8, 6.5);
    Mark stem = in ? line(6.5, 4.2, 6.5, 8.8) : minus;
    return descriptor(List.of(disc(6.5, 6.5, 5.2, PEN), line(10.5, 10.5, 14.7, 14.7), minus, stem));
  }

  ImageDescriptor fit() {
    return descriptor(
        List.of(
            line(1.7, 5.5, 1.7, 1.7, 5.5, 1.7),
            line(10.5, 1.7, 14.3, 1.7, 14.3, 5.5),
            line(14.3, 10.5, 14.3, 14.3, 10.5, 14.3),
            line(5.5, 14.3, 1.7, 14.3, 1.7, 10.5),
            disc(8, 8, 2, SOLID)));
  }

  private ImageDescriptor descriptor(List<Mark> marks) {
    return ImageDescriptor.createFromImageDataProvider(zoom -> render(marks, zoom));
  }

  /** Black on white becomes ink on nothing. */
  private ImageData render(List<Mark> marks, int zoom) {
    int size = (int) Math.round(FRAME.width() * zoom / 100);
    ImageData drawn = pictures.pixels(marks, FRAME, (float) (OVERSAMPLING * size / FRAME.width()));
    ImageData icon = new ImageData(size, size, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        icon.setPixel(x, y, icon.palette.getPixel(ink));
        icon.setAlpha(x, y, darkness(drawn, x * OVERSAMPLING, y * OVERSAMPLING));
      }
    }
    return icon;
  }

  private static int darkness(ImageData drawn, int left, int top) {
    int samples = OVERSAMPLING * OVERSAMPLING;
    int light = 0;
    for (int i = 0; i < samples; i++) {
      light +=
          drawn.palette.getRGB(drawn.getPixel(left + i % OVERSAMPLING, top + i / OVERSAMPLING))
              .green;
    }
    return 255 - light / samples;
  }

  private static Mark disc(double x, double y, double radius, Style style) {
    return new Mark.Disc(new Point(x, y), radius, style);
  }

  private static Mark line(double... coordinates) {
    return new Mark.Shape(List.of(points(coordinates)), false, PEN);
  }

  private static Mark polygon(double... coordinates) {
    return new Mark.Shape(List.of(points(coordinates)), true, SOLID);
  }

  private static List<Point> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
        .toList();
  }
}
