package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.DiagramHost;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.draw.Captions;
import org.tonet.report.map.draw.Theme;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Colour;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Type;

/**
 * What the map tells the user: the banner, a refusal, and what is under the pointer. The banner is
 * drawn on the map, so that the view does not jump as errors come and go with typing.
 */
public final class Notices {
  private static final Colour LINK = Colour.of(0x0b62c4);
  private static final double TOP = 22;

  private final MapState state;
  private final Edits edits;
  private final DiagramHost host;
  private @Nullable MapElement hovered;
  private @Nullable Point restingAt;

  /** A message at the top of the map, with what a click on it does. */
  private record Banner(String title, String text, String offer, Colour accent, Runnable action) {}

  public Notices(MapState state, Edits edits, DiagramHost host) {
    this.state = state;
    this.edits = edits;
    this.host = host;
  }

  /** The pointer has moved, or left. Returns whether that changes the picture. */
  public boolean hover(Optional<Point> pixel) {
    Optional<MapElement> element =
        pixel.filter(at -> !isOnBanner(at)).flatMap(new Picker(state.scene())::at);
    if (element.equals(Optional.ofNullable(hovered))) {
      return false;
    }
    hovered = element.orElse(null);
    restingAt = null;
    return true;
  }

  /** The pointer has come to rest, which brings up the tooltip. */
  public void rest(Point pixel) {
    restingAt = pixel;
  }

  public boolean isHovering() {
    return hovered != null;
  }

  public boolean isOnBanner(Point pixel) {
    return banner().filter(banner -> callout(banner).centred(TOP).contains(pixel)).isPresent();
  }

  public void clickBanner() {
    banner().ifPresent(banner -> banner.action().run());
  }

  /** The refusal, or else the banner, in plain words. */
  public Optional<String> message() {
    return edits
        .refusal()
        .map(Edits.Refusal::reason)
        .or(() -> banner().map(banner -> banner.title() + ". " + banner.text()));
  }

  public List<Mark> marks() {
    List<Mark> marks = new ArrayList<>();
    if (hovered != null && new Picker(state.scene()).has(hovered)) {
      marks.addAll(Highlights.hovered(state.scene(), hovered));
      if (restingAt != null && edits.refusal().isEmpty()) {
        marks.addAll(tooltip(hovered, restingAt));
      }
    }
    banner()
        .ifPresent(
            banner -> {
              Callout callout = callout(banner);
              marks.addAll(callout.marks(callout.centred(TOP), banner.accent()));
            });
    edits
        .refusal()
        .ifPresent(
            refusal -> {
              Callout callout = callout(320).add(refusal.reason(), Type.NORMAL, Theme.INK);
              marks.addAll(callout.marks(callout.beside(refusal.pixel()), Theme.FAILED));
            });
    return marks;
  }

  private List<Mark> tooltip(MapElement element, Point pixel) {
    List<String> lines = new Descriptions(state.map()).of(element);
    Callout callout = callout(320).add(lines.get(0), Type.STRONG, Theme.INK);
    lines.stream().skip(1).forEach(line -> callout.add(line, Type.NORMAL, Theme.MUTED));
    return callout.marks(callout.beside(pixel), Theme.FRAME);
  }

  private Optional<Banner> banner() {
    return state
        .syntaxError()
        .map(
            error ->
                new Banner(
                    "The text has a syntax error, so the map is read-only",
                    error,
                    "Show the error",
                    Theme.FAILED,
                    host::revealSyntaxError))
        .or(() -> state.map().sites().isEmpty() ? Optional.of(emptyBanner()) : Optional.empty());
  }

  private Banner emptyBanner() {
    if (state.isTooLarge()) {
      String limit = Captions.count(MapState.MOST_ELEMENTS, "node") + " and links";
      return new Banner(
          "This network is too large to draw",
          "The map shows up to " + limit + ". The text and its studies still work.",
          "",
          Theme.NODE,
          () -> {});
    }
    boolean onGlobe = state.map().projection().isGeographic();
    return new Banner(
        state.hasNetwork() ? "This network has no nodes yet" : "There is no network yet",
        "Zoom in with the wheel and click to add the first node, or type it in the text.",
        onGlobe ? "Draw on a plain grid instead" : "Draw on the world map instead",
        Theme.NODE,
        state::switchGround);
  }

  private Callout callout(Banner banner) {
    return callout(400)
        .add(banner.title(), Type.STRONG, banner.accent())
        .add(banner.text(), Type.NORMAL, Theme.INK)
        .add(banner.offer(), Type.NORMAL, LINK);
  }

  private Callout callout(double widest) {
    Box screen = state.camera().view().screen();
    return new Callout(state.scene().chart().ruler(), screen, widest);
  }
}
