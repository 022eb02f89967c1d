package org.tonet.workbench.document;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.tonet.language.text.Replacement;

/** Changes documents. */
public final class Documents {
  private static final int MANY = 50;

  private Documents() {}

  /** Applies replacements that do not overlap, as one step to undo. */
  public static void replace(IDocument document, List<Replacement> replacements) {
    if (replacements.isEmpty()) {
      return;
    }
    List<Replacement> ordered = Replacement.inOrder(replacements);
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    history.beginCompoundChange();
    try {
      if (ordered.size() > MANY) {
        replaceAsOne(document, ordered);
      } else {
        replaceEach(document, ordered);
      }
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The replacements are for another text", e);
    } finally {
      history.endCompoundChange();
    }
  }

  private static void replaceEach(IDocument document, List<Replacement> ordered)
      throws BadLocationException {
    for (int i = ordered.size() - 1; i >= 0; i--) {
      Replacement next = ordered.get(i);
      document.replace(next.start(), next.end() - next.start(), next.text());
    }
  }

  /** Every replacement wakes all that listen to the document, and so does its undoing. */
  private static void replaceAsOne(IDocument document, List<Replacement> ordered)
      throws BadLocationException {
    int start = ordered.get(0).start();
    int end = ordered.get(ordered.size() - 1).end();
    String changed = Replacement.apply(document.get(), ordered);
    int tail = document.getLength() - end;
    document.replace(start, end - start, changed.substring(start, changed.length() - tail));
  }
}
