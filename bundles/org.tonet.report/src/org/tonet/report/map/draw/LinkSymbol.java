package org.tonet.report.map.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Segment;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/**
 * How a link looks.
 *
 * @param layer symbols of a higher layer are drawn over those of a lower
 * @param badge a sign halfway along the link
 */
record LinkSymbol(int layer, Style style, Optional<Glyph> badge) {
  static final LinkSymbol DROPPED = plain(0, Style.line(Theme.FAINT.withAlpha(110), 0.9));
  static final LinkSymbol CUT = plain(1, Style.line(Theme.FAINT, 1.6).dashed(0.5, 4));
  static final LinkSymbol FORBIDDEN =
      new LinkSymbol(2, Style.line(Theme.FORBIDDEN, 1.1).dashed(2, 4), Optional.of(Glyph.CROSS));
  static final LinkSymbol CANDIDATE = plain(3, Style.line(Theme.CANDIDATE, 1.5).dashed(7, 5));
  static final LinkSymbol PLAIN = coloured(Theme.LINK);
  static final LinkSymbol ADDED =
      new LinkSymbol(6, Style.line(Theme.ADDED, 3), Optional.of(Glyph.PLUS));
  static final LinkSymbol ADDED_AND_CUT =
      new LinkSymbol(5, Style.line(Theme.ADDED, 2.4).dashed(0.5, 5), Optional.of(Glyph.PLUS));

  private static final double BADGE_RADIUS = 6;

  static LinkSymbol coloured(Colour colour) {
    return plain(4, Style.line(colour, 1.7));
  }

  private static LinkSymbol plain(int layer, Style style) {
    return new LinkSymbol(layer, style, Optional.empty());
  }

  /** Where the badges stand: on the links that are long enough to carry one. */
  List<Point> badges(List<Segment> segments) {
    return badge.isEmpty()
        ? List.of()
        : segments.stream()
            .filter(segment -> segment.length() > 5 * BADGE_RADIUS)
            .map(Segment::middle)
            .toList();
  }

  /** The lines and their badges, thinned by a weight of at most 1 where the map is dense. */
  List<Mark> along(List<Segment> segments, double weight) {
    List<Mark> marks = new ArrayList<>();
    Colour colour = style.stroke();
    marks.add(
        new Mark.Shape(
            segments.stream().map(segment -> List.of(segment.from(), segment.to())).toList(),
            false,
            Style.line(colour, style.width() * weight).dashed(style.dash(), style.gap())));
    for (Point centre : badges(segments)) {
      marks.add(new Mark.Disc(centre, BADGE_RADIUS, Style.filled(colour)));
      marks.add(new Mark.Disc(centre, BADGE_RADIUS - 1.2, Style.filled(Colour.WHITE)));
      marks.add(badge.orElseThrow().at(centre, BADGE_RADIUS - 1.5, Style.line(colour, 2)));
    }
    return marks;
  }
}
