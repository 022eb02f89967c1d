package org.tonet.workbench.text;

import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.tonet.language.text.Lines;

/**
 * Indents a new line like the one before it: a step more after an opening brace, and a step less
 * for a closing one.
 */
public final class Indentation extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    boolean isBreak =
        command.length == 0 && command.text != null && command.text.matches("\r\n|\r|\n");
    super.customizeDocumentCommand(document, command);
    if (isBreak && document.get().startsWith("{", command.offset - 1)) {
      command.text += STEP;
    } else if (command.length == 0 && "}".equals(command.text)) {
      outdent(document.get(), command);
    }
  }

  private static void outdent(String text, DocumentCommand command) {
    String before = text.substring(Lines.start(text, command.offset), command.offset);
    if (before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length = STEP.length();
    }
  }
}
