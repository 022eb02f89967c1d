package org.tonet.workbench.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.workbench.Ui;

/** Asks for a network's name, its folder and what it starts with. */
final class NewFilePage extends WizardPage {
  private String name = "Backbone";
  private String folder;
  private Template template = Template.GEOGRAPHIC;

  NewFilePage(Path folder) {
    super("network", "New network", null);
    this.folder = folder.toString();
  }

  @Override
  public void createControl(Composite parent) {
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(12, 12).spacing(10, 8).applyTo(form);
    Text nameField = field(form, "&Name", name, 2);
    nameField.addModifyListener(event -> update(nameField.getText(), folder));
    Text folderField = field(form, "F&older", folder, 1);
    folderField.addModifyListener(event -> update(name, folderField.getText()));
    WidgetFactory.button(SWT.PUSH).text("B&rowse…").onSelect(e -> browse(folderField)).create(form);
    for (Template choice : Template.values()) {
      WidgetFactory.label(SWT.NONE).text(choice == template ? "Start with" : "").create(form);
      Button button = WidgetFactory.button(SWT.RADIO).text(choice.label()).create(form);
      GridDataFactory.swtDefaults().span(2, 1).applyTo(button);
      button.setSelection(choice == template);
      button.addListener(SWT.Selection, e -> template = button.getSelection() ? choice : template);
    }
    nameField.selectAll();
    Ui.later(nameField, nameField::setFocus);
    setControl(form);
    update(name, folder);
  }

  Path file() {
    String stem = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_]+", "-");
    String expanded =
        folder.startsWith("~/") ? System.getProperty("user.home") + folder.substring(1) : folder;
    return Path.of(expanded, stem + ".tonet").normalize();
  }

  String content() {
    return template.text(NameSyntax.write(name));
  }

  private static Text field(Composite form, String label, String value, int columns) {
    WidgetFactory.label(SWT.NONE).text(label).create(form);
    Text field = WidgetFactory.text(SWT.BORDER).text(value).create(form);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(320, SWT.DEFAULT)
        .span(columns, 1)
        .applyTo(field);
    return field;
  }

  private void browse(Text folderField) {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setFilterPath(folder);
    Optional.ofNullable(dialog.open()).ifPresent(folderField::setText);
  }

  private void update(String newName, String newFolder) {
    name = newName.strip();
    folder = newFolder.strip();
    Optional<String> problem = problem();
    setErrorMessage(problem.orElse(null));
    setPageComplete(problem.isEmpty());
    if (problem.isEmpty()) {
      setMessage("It goes into the file " + file().getFileName() + ".");
    }
  }

  private Optional<String> problem() {
    try {
      if (name.isEmpty()) {
        return Optional.of("Give the network a name.");
      }
      if (!file().isAbsolute()) {
        return Optional.of("Give the folder's whole path, or browse for it.");
      }
      return Files.exists(file())
          ? Optional.of(
              "This folder already has a " + file().getFileName() + ". Choose another name.")
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of("This is not a path: " + e.getReason() + ".");
    }
  }
}
