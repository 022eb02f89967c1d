package org.tonet.workbench.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.workbench.Initializer;
import org.tonet.workbench.Looks;
import org.tonet.workbench.Tint;
import org.tonet.workbench.Ui;
import org.tonet.workbench.editor.EditorFollower;
import org.tonet.workbench.editor.TonetEditor;

/** A form for what is selected on the map. Enter, or leaving a field, makes the edit. */
public final class PropertiesView extends ViewPart {
  public static final String ID = "org.tonet.workbench.properties";

  private final List<Control> values = new ArrayList<>();
  private EditorFollower follower;
  private Composite form;
  private Label complaint;
  private Optional<Shown> shown = Optional.empty();

  private record Shown(TonetEditor editor, Sheet sheet) {
    /** What decides the controls. While it stays, they stay, and so does the focus. */
    List<Object> shape() {
      return List.of(
          editor,
          sheet.title(),
          sheet.properties().stream()
              .map(line -> line.label() + line.editor().isPresent())
              .toList());
    }
  }

  @Initializer
  @Override
  public void createPartControl(Composite parent) {
    form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 10).spacing(12, 8).applyTo(form);
    follower = new EditorFollower(getSite().getPage(), form, this::refresh);
    build();
  }

  @Override
  public void setFocus() {
    form.setFocus();
  }

  private void refresh() {
    Optional<Shown> before = shown;
    shown =
        follower.editor().flatMap(editor -> sheet(editor).map(sheet -> new Shown(editor, sheet)));
    if (!shown.map(Shown::shape).equals(before.map(Shown::shape))) {
      build();
    }
    shown.ifPresent(now -> fill(now.sheet().properties()));
  }

  private static Optional<Sheet> sheet(TonetEditor editor) {
    return editor
        .snapshot()
        .flatMap(
            snapshot ->
                editor
                    .map()
                    .network()
                    .map(network -> Sheet.of(snapshot, network, editor.map().selection())));
  }

  @Initializer
  private void build() {
    values.clear();
    Stream.of(form.getChildren()).forEach(Control::dispose);
    CLabel title = new CLabel(form, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(title);
    title.setLeftMargin(0);
    title.setText(Ui.literal(shown.map(now -> now.sheet().title()).orElse("Nothing is selected.")));
    shown.ifPresent(
        now -> {
          title.setImage(now.sheet().icon().image());
          title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
          now.sheet().properties().forEach(property -> addLine(now.editor(), property));
        });
    complaint = WidgetFactory.label(SWT.WRAP).foreground(Tint.ALERT.color()).create(form);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(0, SWT.DEFAULT)
        .applyTo(complaint);
    Looks.onPaper(form);
    form.layout();
  }

  private void addLine(TonetEditor editor, Property property) {
    WidgetFactory.label(SWT.NONE)
        .text(property.label())
        .foreground(Tint.MUTED.color())
        .create(form);
    Control value =
        property
            .editor()
            .map(change -> (Control) field(editor, change))
            .orElseGet(() -> new Label(form, SWT.NONE));
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(value);
    values.add(value);
  }

  /** A field's data is the text that needs no edit. */
  private Text field(TonetEditor editor, Property.Editor change) {
    Text field = new Text(form, SWT.BORDER);
    field.addListener(SWT.DefaultSelection, event -> commit(editor, change, field));
    field.addListener(SWT.FocusOut, event -> commit(editor, change, field));
    field.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            field.setData(null);
            complain("");
            refresh();
          }
        });
    return field;
  }

  private void fill(List<Property> properties) {
    for (int i = 0; i < properties.size(); i++) {
      Property property = properties.get(i);
      if (values.get(i) instanceof Text field) {
        field.setMessage(property.hint());
        if (!property.value().equals(field.getData())) {
          field.setData(property.value());
          field.setText(property.value());
        }
      } else {
        ((Label) values.get(i)).setText(Ui.literal(property.value()));
      }
    }
  }

  private void commit(TonetEditor editor, Property.Editor change, Text field) {
    String typed = field.getText();
    if (typed.equals(field.getData())) {
      return;
    }
    field.setData(typed);
    try {
      editor.map().apply(change.edit(typed.strip()));
      complain("");
    } catch (EditRefusedException e) {
      complain(Ui.reason(e));
    }
  }

  private void complain(String reason) {
    if (!complaint.isDisposed()) {
      complaint.setText(Ui.literal(reason));
      form.layout();
    }
  }
}
