package org.tonet.workbench.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tonet.language.edit.Edit;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Network;
import org.tonet.model.Study;
import org.tonet.model.query.FlatNetwork;
import org.tonet.workbench.Icon;
import org.tonet.workbench.Initializer;
import org.tonet.workbench.Tint;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.OpenFile;

/**
 * Asks for the few settings of a study, writes it, and runs it. The language judges the answers.
 */
final class StudyDialog extends TitleAreaDialog {
  private static final int FIELD_WIDTH = 180;

  private final StudyForm form;
  private final OpenFile file;
  private final Snapshot snapshot;
  private final Network shown;
  private final Map<String, Text> settings = new LinkedHashMap<>();
  private Text name;
  private Combo network;
  private Combo method;
  private Optional<String> added = Optional.empty();

  StudyDialog(Shell parent, StudyForm form, OpenFile file, Snapshot snapshot, Network shown) {
    super(parent);
    this.form = form;
    this.file = file;
    this.snapshot = snapshot;
    this.shown = shown;
    setHelpAvailable(false);
    setTitleImage(Icon.BANNER.image());
  }

  /** The name of the study that was written. */
  Optional<String> added() {
    return added;
  }

  @Initializer
  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(form.title);
    setTitle(form.title);
    setMessage(form.question);
    Composite area = (Composite) super.createDialogArea(parent);
    Composite fields = new Composite(area, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(fields);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(14, 14).spacing(12, 8).applyTo(fields);
    name = text(fields, "&Name", Names.unused(snapshot, Study.class, form.studyName), "");
    List<String> networks = Names.of(snapshot, Network.class);
    network = choice(fields, "Net&work", networks, networks.indexOf(shown.getName()));
    int nodes = FlatNetwork.of(shown).nodes().size();
    String failures = nodes < 8 ? "1" : form == StudyForm.CRITICAL ? "1..4" : "2";
    settings.put(
        "failures", text(fields, "&Failures", failures, "Nodes that fail together: 3, or 2..6"));
    if (!form.budget.isEmpty()) {
      settings.put(
          "budget",
          text(fields, "&Budget", form.budget, "Of today's fibre, or a length: 10%, 900 km"));
    }
    settings.put("time", text(fields, "&Time per run", "", "Optional: 30 s, or 5 min"));
    method =
        choice(
            fields,
            "&Method",
            form == StudyForm.FRONTIER ? List.of("best") : List.of("best", "paper"),
            0);
    Objects.requireNonNull(settings.get("failures")).setFocus();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Add and Run", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    Edit.AddStudy study =
        new Edit.AddStudy(name.getText().strip(), form.kind, network.getText(), statements());
    Button ok = getButton(IDialogConstants.OK_ID);
    ok.setEnabled(false);
    Ui.then(
        file.edit(study),
        done -> {
          added = Optional.of(study.name());
          close();
        },
        reason -> {
          if (!ok.isDisposed()) {
            setErrorMessage(reason);
            ok.setEnabled(true);
          }
        });
  }

  private List<String> statements() {
    List<String> statements = new ArrayList<>();
    settings.forEach(
        (keyword, field) -> {
          if (!field.getText().isBlank()) {
            statements.add(keyword + " " + field.getText().strip());
          }
        });
    if (method.getSelectionIndex() > 0) {
      statements.add("method " + method.getText());
    }
    return statements;
  }

  private Text text(Composite fields, String label, String value, String hint) {
    WidgetFactory.label(SWT.NONE).text(label).create(fields);
    Text text = WidgetFactory.text(SWT.BORDER).text(value).create(fields);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addModifyListener(event -> setErrorMessage(null));
    finishRow(text, hint);
    return text;
  }

  private static Combo choice(Composite fields, String label, List<String> items, int selected) {
    WidgetFactory.label(SWT.NONE).text(label).create(fields);
    Combo combo = new Combo(fields, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(selected);
    finishRow(combo, "");
    return combo;
  }

  private static void finishRow(Control field, String hint) {
    GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    WidgetFactory.label(SWT.NONE)
        .text(hint)
        .foreground(Tint.MUTED.color())
        .create(field.getParent());
  }
}
