package org.tonet.language.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tonet.language.RefusedException;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Replacement;

/**
 * Lays out a file by changing only the space between its tokens, so that no comment can be lost.
 *
 * <p>Statements get a line each, except in a short block that was written on one line. Single empty
 * lines, breaks in lists and the columns of trailing comments stay as the author had them.
 */
public final class TextFormatter {
  /** The greatest width of a declaration that stays on one line. */
  public static final int WIDTH = Outline.WIDTH;

  /** The spaces of one level of indentation. */
  public static final int INDENT = 2;

  /** An open brace or bracket, and the indentation of the line that it stands on. */
  private record Block(boolean isList, boolean isOneLine, int indent) {}

  private final String text;
  private final String delimiter;
  private final List<Token> tokens;
  private final Outline outline;
  private final List<Replacement> replacements = new ArrayList<>();
  private final Deque<Block> open = new ArrayDeque<>(List.of(new Block(false, false, -INDENT)));
  private int lineIndent;
  private int column;

  private TextFormatter(TonetResource resource) {
    text = resource.text();
    delimiter = Lines.delimiter(text);
    tokens = Tokens.of(text);
    outline = new Outline(resource, tokens);
  }

  /** The replacements that format the text, in order; none if it is formatted. */
  public static List<Replacement> format(TonetResource resource) throws RefusedException {
    resource.requireWellFormed();
    return new TextFormatter(resource).layOut();
  }

  private List<Replacement> layOut() {
    int gapStart = 0;
    Token code = new Token(Token.Kind.END, -1, "");
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (code.start() < token.start()) {
        code = codeFrom(i);
      }
      replace(gapStart, token.start(), i == 0 ? "" : gap(tokens.get(i - 1), token, code));
      pass(token);
      gapStart = token.end();
    }
    replace(gapStart, text.length(), tokens.isEmpty() ? "" : delimiter);
    return replacements;
  }

  /** The first token from an index on that is no comment. Comments are indented like it. */
  private Token codeFrom(int index) {
    for (int i = index; i < tokens.size(); i++) {
      if (tokens.get(i).kind() != Token.Kind.COMMENT) {
        return tokens.get(i);
      }
    }
    return new Token(Token.Kind.END, text.length(), "");
  }

  private String gap(Token left, Token right, Token code) {
    int breaks = Lines.breaks(text, left.end(), right.start());
    if (!startsLine(left, right, breaks > 0)) {
      int spaces =
          right.text().startsWith("//") ? spacesBeforeComment(right) : outline.spaces(left, right);
      column += spaces;
      return " ".repeat(spaces);
    }
    lineIndent = indent(right, code);
    column = lineIndent;
    boolean keepsEmptyLine = breaks > 1 && !left.is("{") && !left.is("[") && !isCloser(right);
    return delimiter.repeat(keepsEmptyLine ? 2 : 1) + " ".repeat(lineIndent);
  }

  private boolean startsLine(Token left, Token right, boolean wasBroken) {
    if (right.kind() == Token.Kind.COMMENT) {
      return wasBroken;
    }
    if (outline.startsStatement(right) || right.is("}")) {
      return !open.element().isOneLine();
    }
    return wasBroken
        && (left.kind() == Token.Kind.COMMENT || left.is(",") || left.is("[") || right.is("]"));
  }

  private int indent(Token first, Token code) {
    Block block = open.element();
    if (isCloser(first)) {
      return block.indent();
    }
    boolean continuesStatement =
        !block.isList()
            && !outline.startsStatement(code)
            && !isCloser(code)
            && code.kind() != Token.Kind.END;
    return block.indent() + (continuesStatement ? 3 : 1) * INDENT;
  }

  private int spacesBeforeComment(Token comment) {
    return Math.max(1, comment.start() - Lines.start(text, comment.start()) - column);
  }

  private void pass(Token token) {
    int lastLine = Lines.start(token.text(), token.text().length());
    column = (lastLine == 0 ? column : 0) + token.text().length() - lastLine;
    if (token.is("{") || token.is("[")) {
      open.push(
          new Block(
              token.is("["), outline.opensOneLineBlock(token), open.size() == 1 ? 0 : lineIndent));
    } else if (isCloser(token)) {
      open.pop();
    }
  }

  private static boolean isCloser(Token token) {
    return token.is("}") || token.is("]");
  }

  private void replace(int start, int end, String gap) {
    if (end - start != gap.length() || !text.startsWith(gap, start)) {
      replacements.add(new Replacement(start, end, gap));
    }
  }
}
