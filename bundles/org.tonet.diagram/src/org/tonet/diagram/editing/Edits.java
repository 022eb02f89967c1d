package org.tonet.diagram.editing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.DiagramHost;
import org.tonet.diagram.Tool;
import org.tonet.language.edit.Coordinates;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.report.map.Ends;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.LinkKind;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.NetworkMap;
import org.tonet.report.map.Site;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;

/** Hands the user's changes to the host, and keeps its refusal to show where the user acted. */
public final class Edits {
  private static final Pattern LENGTH =
      Pattern.compile("\\s*(\\d{1,12}(?:\\.\\d{1,12})?)\\s*(km|m)?\\s*");

  private final MapState state;
  private final DiagramHost host;
  private final Prompt prompt;
  private @Nullable Refusal refusal;

  /** Where the first node goes, once the host has added a network for it. */
  private @Nullable Point awaited;

  /** The number in the last name given, which the host may not have shown yet. */
  private int lastNumber;

  private @Nullable NetworkMap lastNumbered;

  /** Why an edit was not made. */
  public record Refusal(Point pixel, String reason) {}

  @FunctionalInterface
  private interface Change {
    void make() throws EditRefusedException;
  }

  public Edits(MapState state, DiagramHost host, Prompt prompt) {
    this.state = state;
    this.host = host;
    this.prompt = prompt;
  }

  public Optional<Refusal> refusal() {
    return Optional.ofNullable(refusal);
  }

  public void dismissRefusal() {
    refusal = null;
  }

  /** Whether edits can be made at all. If not, says why at the pixel. */
  boolean allow(Point pixel) {
    if (state.syntaxError().isPresent()) {
      return refuse(pixel, "The map makes no changes while the text has a syntax error.");
    }
    return !state.isTooLarge();
  }

  void addNode(Point pixel) {
    if (allow(pixel)) {
      state.setTool(Tool.ADD_NODE);
      if (state.hasNetwork() || (awaited == null && attempt(pixel, host::addNetwork))) {
        awaited = state.camera().view().toMap(pixel);
        resume();
      }
    }
  }

  /** Adds the node that was waiting for its network. */
  public void resume() {
    Point point = awaited;
    if (point != null && state.hasNetwork()) {
      awaited = null;
      String name = freeName();
      Edit add = new Edit.AddNode(state.map().name(), name, Optional.of(rounding().of(point)));
      if (apply(state.camera().view().toScreen(point), add)) {
        state.select(List.of(new NodeElement(name)));
      }
    }
  }

  /** Asks for the length where the network does not imply one. */
  void addLink(String from, String to) {
    Ends ends = new Ends(from, to);
    Point pixel = state.scene().pixel(from).towards(state.scene().pixel(to), 0.5);
    if (needsLength(ends)) {
      prompt.ask(pixel, "", "Length in km", text -> addLink(from, to, text, pixel));
    } else {
      addLink(from, to, Optional.empty(), pixel);
    }
  }

  void move(Set<String> nodes, Point offset, Point pixel) {
    NetworkMap before = state.map();
    Map<String, Coordinates> targets = new LinkedHashMap<>();
    for (Site site : before.sites()) {
      if (nodes.contains(site.name())) {
        Location former = site.location().orElse(new Location(0, 0));
        targets.put(site.name(), rounding().of(former, site.point().plus(offset)));
      }
    }
    if (apply(pixel, new Edit.MoveNodes(before.name(), targets)) && before.equals(state.map())) {
      state.anticipate(nodes, offset);
    }
  }

  public void renameSelection() {
    List<String> nodes = state.selectedNodes();
    if (nodes.size() == 1) {
      String node = nodes.get(0);
      state.reveal(List.of(new NodeElement(node)));
      Point pixel = state.scene().pixel(node);
      if (allow(pixel)) {
        prompt.ask(pixel, node, "Name", text -> rename(node, text, pixel));
      }
    }
  }

  public void deleteSelection() {
    List<MapElement> selection = state.selection();
    if (selection.isEmpty()) {
      return;
    }
    Point pixel = new Picker(state.scene()).middle(selection.get(0));
    List<String> nodes = state.selectedNodes();
    Set<String> doomed = Set.copyOf(nodes);
    List<Edit.Ends> links = new ArrayList<>();
    for (MapElement element : selection) {
      // A node takes its links along.
      if (element instanceof LinkElement link && !touches(link.ends(), doomed)) {
        if (link.kind() != LinkKind.LINK) {
          refuse(pixel, "Delete a candidate or a forbidden link in the text.");
          return;
        }
        links.add(new Edit.Ends(link.ends().from(), link.ends().to()));
      }
    }
    if (apply(pixel, new Edit.Delete(state.map().name(), nodes, links))) {
      state.select(List.of());
    }
  }

  static boolean touches(Ends ends, Set<String> nodes) {
    return nodes.contains(ends.from()) || nodes.contains(ends.to());
  }

  private boolean rename(String node, String text, Point pixel) {
    if (text.equals(node) || text.strip().equals(node)) {
      return true;
    }
    boolean done = apply(pixel, new Edit.RenameNode(state.map().name(), node, text.strip()));
    if (done) {
      state.select(List.of(new NodeElement(text.strip())));
    }
    return done;
  }

  private boolean addLink(String from, String to, String length, Point pixel) {
    Matcher matcher = LENGTH.matcher(length);
    if (!matcher.matches()) {
      return length.isBlank() || refuse(pixel, "Write a length such as 130, 12.5 km or 800 m.");
    }
    BigDecimal km =
        new BigDecimal(matcher.group(1)).movePointLeft("m".equals(matcher.group(2)) ? 3 : 0);
    return addLink(from, to, Optional.of(km), pixel);
  }

  private boolean addLink(String from, String to, Optional<BigDecimal> km, Point pixel) {
    boolean done = apply(pixel, new Edit.AddLink(state.map().name(), from, to, km));
    if (done) {
      state.select(List.of(new LinkElement(LinkKind.LINK, new Ends(from, to))));
    }
    return done;
  }

  private boolean needsLength(Ends ends) {
    NetworkMap map = state.map();
    return map.sites().stream().anyMatch(site -> site.isAutomatic() && ends.touches(site.name()))
        && map.lines().stream().noneMatch(line -> line.ends().equals(ends));
  }

  private String freeName() {
    NetworkMap map = state.map();
    int number = map.equals(lastNumbered) ? lastNumber + 1 : 1;
    while (map.site("N" + number).isPresent()) {
      number++;
    }
    lastNumber = number;
    lastNumbered = map;
    return "N" + number;
  }

  private Rounding rounding() {
    return new Rounding(state.map().projection(), state.camera().view().scale());
  }

  private boolean apply(Point pixel, Edit edit) {
    return allow(pixel) && attempt(pixel, () -> host.apply(edit));
  }

  private boolean attempt(Point pixel, Change change) {
    try {
      change.make();
      refusal = null;
      return true;
    } catch (EditRefusedException e) {
      return refuse(pixel, String.valueOf(e.getMessage()));
    }
  }

  private boolean refuse(Point pixel, String reason) {
    refusal = new Refusal(pixel, reason);
    return false;
  }
}
