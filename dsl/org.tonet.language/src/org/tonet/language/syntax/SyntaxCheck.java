package org.tonet.language.syntax;

import com.google.inject.Inject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Problem;
import org.tonet.language.text.Words;

/**
 * Finds the syntax errors worth telling: bad values, and the first token that does not fit. What
 * the parser reports after that token are mostly echoes.
 */
public final class SyntaxCheck {
  /** After these words and signs, {@code node} is a name and declares nothing. */
  private static final Set<String> BEFORE_NAME =
      Set.of("node", "link", "candidate", "forbid", "demand", "--", ",", "[", ":");

  private final IGrammarAccess grammar;

  @Inject
  SyntaxCheck(IGrammarAccess grammar) {
    this.grammar = grammar;
  }

  /** Refuses a text on which the parser would run out of stack, or spend long in vain. */
  public Optional<Problem> beforeParsing(String text) {
    Tokens tokens = new Tokens(text);
    Deque<Token> open = new ArrayDeque<>();
    int nodes = 0;
    String previous = "";
    for (Token token = tokens.nextCode();
        token.kind() != Token.Kind.END;
        token = tokens.nextCode()) {
      track(open, token);
      if (open.size() > InputLimits.NESTING) {
        return firstMisfit(text, token.start()).or(tooDeep(token));
      }
      if (token.is("node") && !BEFORE_NAME.contains(previous) && ++nodes > InputLimits.NODES) {
        String message = "the file has more than " + Words.count(InputLimits.NODES, "node");
        return Optional.of(
            new Problem(
                IssueCodes.LIMIT,
                token.start(),
                token.end(),
                message,
                "study a part of the network"));
      }
      previous = token.text();
    }
    return Optional.empty();
  }

  public List<Problem> afterParsing(IParseResult result) {
    String text = result.getRootNode().getText();
    if (!result.hasSyntaxErrors() && !hasBadText(text)) {
      return List.of();
    }
    Optional<Problem> misfit = firstMisfit(text, text.length());
    int sound = misfit.map(Problem::start).orElse(text.length());
    List<Problem> problems = new ArrayList<>();
    for (INode node : result.getSyntaxErrors()) {
      boolean isBadValue = node.getSyntaxErrorMessage().getIssueData() != null;
      boolean counts = misfit.isEmpty() || (isBadValue && node.getEndOffset() <= sound);
      if (counts && problems.size() < InputLimits.DIAGNOSTICS) {
        problems.add(problem(node));
      }
    }
    misfit.ifPresent(problems::add);
    return problems;
  }

  /** The parser takes whatever starts with a quote, and never looks inside a reference. */
  private static boolean hasBadText(String text) {
    Tokens tokens = new Tokens(text);
    for (Token token = tokens.next(); token.kind() != Token.Kind.END; token = tokens.next()) {
      if (token.kind() == Token.Kind.STRING && !NameSyntax.isText(token.text())) {
        return true;
      }
    }
    return false;
  }

  private Optional<Problem> firstMisfit(String text, int until) {
    Recognizer recognizer = new Recognizer(grammar.getGrammar());
    Tokens tokens = new Tokens(text);
    Deque<Token> open = new ArrayDeque<>();
    Token previous = new Token(Token.Kind.END, 0, "");
    Token token = tokens.nextCode();
    Optional<Problem> cutShort = Optional.empty();
    boolean wantsName = false;
    while (recognizer.accept(token)) {
      if (token.start() >= until) {
        return Optional.empty();
      }
      track(open, token);
      cutShort = wantsName ? missingName(text, previous, token) : Optional.empty();
      wantsName = recognizer.expected().equals(Set.of(Recognizer.NAME));
      previous = token;
      token = tokens.nextCode();
    }
    return cutShort.isPresent()
        ? cutShort
        : Optional.of(
            new Misfit(text, previous, token, recognizer.expected(), open.peek()).explain());
  }

  /**
   * A line that lacks its last name takes the keyword of the next line for it, and fails only after
   * that.
   */
  private Optional<Problem> missingName(String text, Token before, Token taken) {
    if (!Lines.isFirstOnLine(text, taken.start())
        || !GrammarUtil.getAllKeywords(grammar.getGrammar()).contains(taken.text())) {
      return Optional.empty();
    }
    return Optional.of(
        new Problem(
            IssueCodes.UNEXPECTED,
            before.start(),
            before.end(),
            "expected a name after " + Words.quote(before.text()),
            ""));
  }

  private static void track(Deque<Token> open, Token token) {
    if (token.is("{") || token.is("[")) {
      open.push(token);
    } else if (!open.isEmpty() && token.is(Misfit.closer(open.element()))) {
      open.pop();
    }
  }

  private static Supplier<Optional<Problem>> tooDeep(Token token) {
    String message = "braces and brackets nest deeper than the limit of " + InputLimits.NESTING;
    return () ->
        Optional.of(
            new Problem(
                IssueCodes.LIMIT, token.start(), token.end(), message, "delete this result"));
  }

  private static Problem problem(INode node) {
    SyntaxErrorMessage error = node.getSyntaxErrorMessage();
    String[] data = error.getIssueData();
    if (data == null) {
      return new Problem(
          IssueCodes.UNEXPECTED, node.getOffset(), node.getEndOffset(), error.getMessage(), "");
    }
    // The parser marks only the last token of a bad number.
    INode number = node instanceof ILeafNode ? node.getParent() : node;
    return new Problem(
        error.getIssueCode(),
        number.getOffset(),
        number.getEndOffset(),
        error.getMessage(),
        data[0]);
  }
}
