package org.tonet.workbench.text;

import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;

/** Indents a new line like the one before it, and one step more after an opening brace. */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean isBreak =
        command.length == 0 && command.text != null && command.text.matches("\r\n|\r|\n");
    super.customizeDocumentCommand(document, command);
    if (isBreak && document.get().startsWith("{", command.offset - 1)) {
      command.text += "  ";
    }
  }
}
