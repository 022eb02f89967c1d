package org.tonet.language.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Replacement;
import org.tonet.model.Declaration;

/**
 * Inserts, replaces and deletes whole declarations. New text gets lines of its own, with the line
 * ends of the file. Comments inside a declaration that goes are kept where it stood.
 */
final class DeclarationEdits {
  private final String text;
  private final String delimiter;
  private final List<Replacement> replacements = new ArrayList<>();

  DeclarationEdits(String text) {
    this.text = text;
    delimiter = Lines.delimiter(text);
  }

  List<Replacement> replacements() {
    return List.copyOf(replacements);
  }

  /** Inserts lines after a declaration and whatever else, short of a result, shares its line. */
  void insertAfter(Declaration anchor, String lines) {
    int end = endOfLastLine(NodeModelUtils.findActualNodeFor(anchor));
    String block = lines.replace("\n", delimiter);
    if (end == text.length()) {
      replacements.add(new Replacement(end, end, delimiter + block));
    } else if (Lines.isBreak(text.charAt(end))) {
      int nextLine = Lines.next(text, end);
      replacements.add(new Replacement(nextLine, nextLine, block + delimiter));
    } else {
      replacements.add(new Replacement(end, end, delimiter + block + delimiter));
    }
  }

  /** Adds lines at the end of the text. */
  void append(String lines) {
    String lastBreak = Lines.start(text, text.length()) == text.length() ? "" : "\n";
    replacements.add(
        Replacement.insertion(text.length(), (lastBreak + lines + "\n").replace("\n", delimiter)));
  }

  void replace(Declaration old, String lines) {
    INode node = NodeModelUtils.findActualNodeFor(old);
    replacements.add(
        new Replacement(
            node.getOffset(),
            node.getEndOffset(),
            comments(node) + lines.replace("\n", delimiter)));
  }

  void delete(Declaration old) {
    INode node = NodeModelUtils.findActualNodeFor(old);
    int lineStart = Lines.start(text, node.getOffset());
    boolean hasOwnLines =
        text.substring(lineStart, node.getOffset()).isBlank()
            && text.substring(node.getEndOffset(), Lines.end(text, node.getEndOffset())).isBlank();
    replacements.add(
        hasOwnLines
            ? new Replacement(lineStart, Lines.next(text, node.getEndOffset()), comments(node))
            : new Replacement(node.getOffset(), node.getEndOffset(), comments(node)));
  }

  /**
   * The first line end after a declaration that lies in no other declaration and no comment. A
   * result before it ends the line early, because results keep their order.
   */
  private int endOfLastLine(INode declaration) {
    for (INode next = declaration.getNextSibling(); next != null; next = next.getNextSibling()) {
      for (ILeafNode leaf : next.getLeafNodes()) {
        if (leaf.getText().equals("result")) {
          return leaf.getTotalOffset();
        }
        if (!leaf.isHidden()) {
          break;
        }
        int end = Lines.end(leaf.getText(), 0);
        if (leaf.getText().isBlank() && end < leaf.getTotalLength()) {
          return leaf.getTotalOffset() + end;
        }
      }
    }
    return text.length();
  }

  private String comments(INode declaration) {
    return Tokens.of(text.substring(declaration.getOffset(), declaration.getEndOffset())).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(comment -> comment.text() + delimiter)
        .collect(Collectors.joining());
  }
}
