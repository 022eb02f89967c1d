package org.tonet.diagram;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.tonet.diagram.editing.MapState;
import org.tonet.diagram.editing.Picker;
import org.tonet.diagram.paint.Fonts;
import org.tonet.diagram.paint.Pictures;
import org.tonet.diagram.paint.StillCache;
import org.tonet.diagram.paint.SwtPainter;
import org.tonet.model.Network;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.Overlay;
import org.tonet.report.map.draw.MapSvg;

/** The map editor: palette, canvas and status line. It keeps no document; its host does. */
public final class MapDiagram extends Composite {
  private static final double ZOOM_STEP = 1.5;

  private final Pictures pictures;
  private final Palette palette;
  private final Canvas canvas;
  private final StatusLine status;
  private final Editor editor;
  private final MapState state;
  private final StillCache cache;

  public MapDiagram(Composite parent, DiagramHost host) {
    super(parent, SWT.NONE);
    Fonts fonts = new Fonts(getDisplay());
    addListener(SWT.Dispose, event -> fonts.dispose());
    pictures = new Pictures(getDisplay(), fonts);
    palette = new Palette(this, pictures);
    addRule();
    canvas = new Canvas(this, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addRule();
    status = new StatusLine(this);
    editor = Editor.on(canvas, host, fonts, this::refresh);
    state = editor.state();
    cache = new StillCache(canvas, pictures);

    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(palette.control());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(status.control());
    canvas.setDragDetect(false);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> resize());
    new Mouse(canvas, editor).listen();
    new Keys(this, editor).listen(canvas);
    new ContextMenu(this, host).attach(canvas);
    refresh();
  }

  /** Shows a network, or none. The view stays put while it is a version of the same network. */
  public void setNetwork(@Nullable Network network) {
    String former = state.map().name();
    state.setNetwork(network);
    editor.edits().dismissRefusal();
    if (!state.map().name().equals(former)) {
      editor.gestures().abort();
      editor.field().close();
      // Later, as the host may be in the middle of a change.
      getDisplay().asyncExec(this::resumeEdits);
    }
    refresh();
  }

  /** Shows a banner and makes no edits, until the message is null again. */
  public void setSyntaxError(@Nullable String message) {
    if (!state.syntaxError().equals(Optional.ofNullable(message))) {
      state.setSyntaxError(message);
      editor.edits().dismissRefusal();
      refresh();
    }
  }

  /** Shows a result, or {@link Overlay#NONE}. The what-if tool fails its own nodes instead. */
  public void setOverlay(Overlay overlay) {
    state.setOverlay(overlay);
    refresh();
  }

  /** Heads the legend while the what-if tool is chosen, as in "867 of 1,225 pairs survive". */
  public void setWhatIfCaption(String caption) {
    state.setWhatIfCaption(caption);
    refresh();
  }

  /** The nodes that the what-if tool has failed. */
  public Set<String> failedNodes() {
    return state.failedNodes();
  }

  public List<MapElement> selection() {
    return state.selection();
  }

  /** Selects without telling the host, and pans if none of the elements is in view. */
  public void setSelection(Collection<MapElement> elements) {
    state.reveal(elements);
    refresh();
  }

  public Tool tool() {
    return state.tool();
  }

  public void setTool(Tool tool) {
    editor.gestures().abort();
    editor.edits().dismissRefusal();
    state.setTool(tool);
    refresh();
  }

  /** Does a command, as its key does. The host calls this for keys that it binds itself. */
  public void run(MapCommand command) {
    if (editor.field().isOpen()) {
      editor.field().run(command);
      return;
    }
    editor.gestures().abort();
    editor.edits().dismissRefusal();
    var middle = state.camera().view().screen().centre();
    switch (command) {
      case RENAME -> editor.edits().renameSelection();
      case DELETE -> editor.edits().deleteSelection();
      case SELECT_ALL -> editor.gestures().selectAll();
      case ZOOM_IN -> state.camera().zoom(ZOOM_STEP, middle);
      case ZOOM_OUT -> state.camera().zoom(1 / ZOOM_STEP, middle);
      case FIT -> state.fit();
    }
    refresh();
  }

  public boolean canRun(MapCommand command) {
    boolean editable = state.syntaxError().isEmpty();
    return switch (command) {
      case RENAME -> editable && state.selectedNodes().size() == 1;
      case DELETE -> editor.field().isOpen() || (editable && !selection().isEmpty());
      case SELECT_ALL, ZOOM_IN, ZOOM_OUT, FIT -> true;
    };
  }

  /** The middle of a node or link in display coordinates, for tests that drive the mouse. */
  public Optional<Point> locate(MapElement element) {
    Picker picker = new Picker(state.scene());
    return Optional.of(element)
        .filter(picker::has)
        .map(picker::middle)
        .map(pixel -> canvas.toDisplay((int) Math.round(pixel.x()), (int) Math.round(pixel.y())));
  }

  /** The refusal or the banner that the map shows, in plain words. */
  public Optional<String> notice() {
    return editor.notices().message();
  }

  /** The control that takes the mouse and the keys. */
  public Control canvas() {
    return canvas;
  }

  @Override
  public boolean setFocus() {
    return editor.field().isOpen() ? canvas.setFocus() : canvas.forceFocus();
  }

  /** What the canvas shows, without the selection. */
  public String toSvg() {
    return MapSvg.of(state.scene());
  }

  /** What the canvas shows, without the selection, at twice its size. */
  public byte[] toPng() {
    return pictures.png(state.scene());
  }

  private void addRule() {
    GridDataFactory.fillDefaults().applyTo(new Label(this, SWT.SEPARATOR | SWT.HORIZONTAL));
  }

  private void resumeEdits() {
    if (!isDisposed()) {
      editor.edits().resume();
      refresh();
    }
  }

  private void resize() {
    state.camera().resize(canvas.getClientArea().width, canvas.getClientArea().height);
  }

  private void refresh() {
    if (!isDisposed()) {
      palette.show(state.tool());
      status.show(state.tool(), state.map());
      canvas.redraw();
    }
  }

  private void paint(GC gc) {
    cache.paint(gc, editor.gestures().still());
    SwtPainter.paint(gc, pictures.fonts(), editor.gestures().feedback());
    SwtPainter.paint(gc, pictures.fonts(), editor.notices().marks());
  }
}
