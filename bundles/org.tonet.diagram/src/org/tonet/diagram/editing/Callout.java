package org.tonet.diagram.editing;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tonet.report.map.draw.Captions;
import org.tonet.report.map.draw.Cards;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Mark.Anchor;
import org.tonet.report.map.scene.Ruler;
import org.tonet.report.map.scene.Type;

/** A card of wrapped text on the map. */
final class Callout {
  private static final double PADDING = 10;
  private static final double LEADING = 3;
  private static final double INSET = 6;
  private static final int LONGEST_TEXT = 400;

  private final Ruler ruler;
  private final Box screen;
  private final double widest;
  private final List<Mark.Text> lines = new ArrayList<>();
  private double width;
  private double height;

  Callout(Ruler ruler, Box screen, double widest) {
    this.ruler = ruler;
    this.screen = screen;
    this.widest = Math.max(40, Math.min(widest, screen.width() - 2 * (PADDING + INSET)));
  }

  Callout add(String text, Type type, Colour colour) {
    String rest = Captions.shortened(text, LONGEST_TEXT);
    while (!rest.isEmpty()) {
      int end = lineEnd(rest, type);
      Point start = new Point(0, height + (type.lineHeight() + LEADING) / 2);
      Mark.Text line =
          Mark.Text.at(start, Anchor.START, rest.substring(0, end).strip(), type, colour, ruler);
      lines.add(line);
      width = Math.max(width, line.box().width());
      height += type.lineHeight() + LEADING;
      rest = rest.substring(end);
    }
    return this;
  }

  /** Below and right of the pixel, or where the window has room. */
  Box beside(Point pixel) {
    Box box = sized(pixel.x() + 12, pixel.y() + 20);
    double lift = box.bottom() > screen.bottom() - INSET ? -box.height() - 40 : 0;
    return inside(box.moved(0, lift));
  }

  /** In the middle of the window's width. */
  Box centred(double top) {
    return inside(sized((screen.width() - width) / 2 - PADDING, top));
  }

  List<Mark> marks(Box box, Colour frame) {
    List<Mark> marks = new ArrayList<>(Cards.card(box, frame));
    Point origin = new Point(box.left() + PADDING, box.top() + 0.7 * PADDING);
    lines.forEach(line -> marks.add(line.moved(origin)));
    return marks;
  }

  private Box sized(double left, double top) {
    return Box.sized(
        Math.rint(left), Math.rint(top), Math.ceil(width) + 2 * PADDING, height + 1.4 * PADDING);
  }

  private Box inside(Box box) {
    Box room = screen.grown(-INSET);
    return box.moved(
        Math.max(room.left() - box.left(), Math.min(0, room.right() - box.right())),
        Math.max(room.top() - box.top(), Math.min(0, room.bottom() - box.bottom())));
  }

  /** Breaks between words, or else inside a word that is too long for a line. */
  private int lineEnd(String text, Type type) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(text);
    int fitting = characters.next();
    for (int end = characters.next(); end != BreakIterator.DONE; end = characters.next()) {
      if (ruler.width(text.substring(0, end), type) > widest) {
        int space = text.lastIndexOf(" ", fitting);
        return space > 0 ? space + 1 : fitting;
      }
      fitting = end;
    }
    return fitting;
  }
}
