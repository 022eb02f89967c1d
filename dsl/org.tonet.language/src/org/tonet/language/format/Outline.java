package org.tonet.language.format;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.syntax.Token;
import org.tonet.language.text.Lines;
import org.tonet.model.Declaration;
import org.tonet.model.GroupValue;
import org.tonet.model.Result;
import org.tonet.model.TonetFile;
import org.tonet.model.TonetPackage.Literals;

/** Where the statements of a text start, and which of its blocks stay on one line. */
final class Outline {
  static final int WIDTH = 100;

  private static final Set<String> NO_SPACE_BEFORE = Set.of(",", ":", "%", ")", "]", "..", ".");
  private static final Set<String> NO_SPACE_AFTER = Set.of("(", "[", "..", ".", "-");
  private static final Set<String> RESULT_HEADINGS = Set.of("status", "method", "seed", "inputs");

  private final BitSet statements = new BitSet();
  private final BitSet oneLineBlocks = new BitSet();

  Outline(TonetResource resource, List<Token> tokens) {
    markStatements(resource.model());
    markOneLineBlocks(resource.text(), tokens);
  }

  boolean startsStatement(Token token) {
    return statements.get(token.start());
  }

  boolean opensOneLineBlock(Token brace) {
    return oneLineBlocks.get(brace.start());
  }

  /** The spaces between two tokens on one line. Two set statements apart. */
  int spaces(Token left, Token right) {
    if (left.kind() == Token.Kind.COMMENT || right.kind() == Token.Kind.COMMENT) {
      return 1;
    }
    if (left.is("{")) {
      return right.is("}") ? 0 : 1;
    }
    if (startsStatement(right)) {
      return 2;
    }
    return NO_SPACE_AFTER.contains(left.text()) || NO_SPACE_BEFORE.contains(right.text()) ? 0 : 1;
  }

  private void markStatements(TonetFile file) {
    file.eAllContents()
        .forEachRemaining(
            element -> {
              if (isStatement(element)) {
                statements.set(NodeModelUtils.findActualNodeFor(element).getOffset());
              }
              if (element instanceof Result result) {
                markHeadings(result);
              }
            });
  }

  private void markHeadings(Result result) {
    for (INode child : NodeModelUtils.getNode(result).getChildren()) {
      if (child.getGrammarElement() instanceof Keyword keyword
          && RESULT_HEADINGS.contains(keyword.getValue())) {
        statements.set(child.getOffset());
      }
    }
  }

  private static boolean isStatement(EObject element) {
    EObject parent = element.eContainer();
    return (parent instanceof TonetFile
            || parent instanceof Declaration
            || parent instanceof GroupValue)
        && !element.eContainingFeature().equals(Literals.RESULT__PARAMETERS);
  }

  /** A block written on one line stays so, unless that makes a declaration too wide. */
  private void markOneLineBlocks(String text, List<Token> tokens) {
    Deque<Token> open = new ArrayDeque<>();
    int width = 0;
    int lastBreak = -1;
    Token previous = new Token(Token.Kind.END, 0, "");
    for (Token token : tokens) {
      width = open.isEmpty() && startsStatement(token) ? 0 : width + spaces(previous, token);
      width += token.text().length();
      if (Lines.breaks(text, previous.start(), token.start()) > 0) {
        lastBreak = previous.start();
      }
      if (token.is("{")) {
        open.push(token);
      } else if (token.is("}")) {
        int start = open.pop().start();
        oneLineBlocks.set(start, lastBreak < start && (!open.isEmpty() || width <= WIDTH));
      }
      previous = token;
    }
  }
}
