package org.tonet.workbench.editor;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.tonet.language.text.Encoding;
import org.tonet.workbench.Ui;
import org.tonet.workbench.document.TonetDocumentProvider;
import org.tonet.workbench.files.Folders;
import org.tonet.workbench.files.Places;

/** The questions that saving may raise. */
final class Saving {
  private Saving() {}

  /** Offers UTF-8 if the file's encoding lacks a character of the text. Tells whether to save. */
  static boolean confirmEncoding(TonetEditor editor) {
    Charset charset = TonetDocumentProvider.INSTANCE.encoding(editor.getEditorInput()).charset();
    if (charset.name().startsWith("UTF") || charset.newEncoder().canEncode(text(editor))) {
      return true;
    }
    String question =
        "The file is in %s, which lacks some characters of the text.".formatted(charset.name());
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            editor.getSite().getShell(),
            "Save",
            question,
            SWT.NONE,
            "Save in UTF-8",
            "Cancel");
    if (answer == 0) {
      TonetDocumentProvider.INSTANCE.switchToUtf8(editor.getEditorInput());
    }
    return answer == 0;
  }

  /** Asks where to, and writes the text there. */
  static Optional<IFile> saveCopy(TonetEditor editor) {
    Optional<Path> target =
        editor
            .file()
            .flatMap(
                file ->
                    Places.askToSave(
                        editor.getSite().getShell(), "Save As", file.path(), List.of("tonet")));
    if (target.isEmpty() || !confirmEncoding(editor)) {
      return Optional.empty();
    }
    try {
      Encoding encoding = TonetDocumentProvider.INSTANCE.encoding(editor.getEditorInput());
      TonetDocumentProvider.write(target.get(), encoding.encode(text(editor)));
      return Optional.of(Folders.file(target.get()));
    } catch (CoreException e) {
      Ui.refuse("Save As", e.getMessage());
      return Optional.empty();
    }
  }

  private static String text(TonetEditor editor) {
    return editor.viewer().getDocument().get();
  }
}
