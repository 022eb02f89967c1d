package org.tonet.diagram.editing;

import org.tonet.diagram.TextHost;
import org.tonet.diagram.editing.Gestures.Mode;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Svg;

/** The diagram's logic on a text, with no display, and a hand to work it. */
abstract class Desk {
  static final String RHINE =
      """
      network Rhine {
        node Aachen at 50.78 N 6.08 E // west
        node Essen at 51.46 N 7.01 E
        node Mainz at 50 N 8.27 E
        link Aachen -- Essen
        link Essen -- Mainz
      }
      """;

  static final Point NOWHERE = new Point(740, 90);

  final TextHost host = new TextHost();
  final MapState state = new MapState(host, Svg.RULER);
  final Edits edits =
      new Edits(state, host, (pixel, initial, hint, reply) -> this.question = reply);
  final Gestures gestures = new Gestures(state, edits);
  final Notices notices = new Notices(state, edits, host);
  Prompt.Reply question;

  Desk() {
    host.showIn(state::setNetwork);
    host.type(RHINE);
  }

  Point at(String node) {
    return state.scene().pixel(node);
  }

  Point between(String from, String to) {
    return at(from).towards(at(to), 0.5);
  }

  void click(Point pixel) {
    drag(pixel, pixel, Mode.PLAIN);
  }

  void extend(Point pixel) {
    drag(pixel, pixel, Mode.EXTEND);
  }

  void drag(Point from, Point to) {
    drag(from, to, Mode.PLAIN);
  }

  void drag(Point from, Point to, Mode mode) {
    gestures.press(from, mode);
    gestures.move(from.towards(to, 0.5));
    gestures.release(to);
  }

  String notice() {
    return notices.message().orElse("");
  }
}
