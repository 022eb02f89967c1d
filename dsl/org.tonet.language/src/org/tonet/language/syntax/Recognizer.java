package org.tonet.language.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;

/**
 * Follows tokens through the grammar along all ways at once, and so knows exactly what may come
 * next. The generated parser does not: it often names a later token, and seldom what it expected.
 */
final class Recognizer {
  static final String NAME = "a name";
  static final String NUMBER = "a number";
  static final String TEXT = "a text in quotes";

  /** What is still to be matched: an element, perhaps only once more, and then the rest. */
  private record Rest(AbstractElement element, boolean again, @Nullable Rest next) {}

  /** A keyword or a class of tokens that may come next, and what follows it. */
  private record Step(String expected, AbstractElement source, @Nullable Rest next) {}

  private List<Step> steps = new ArrayList<>();
  private boolean mayEnd;

  Recognizer(Grammar grammar) {
    expand(grammar.getRules().get(0).getAlternatives(), null);
  }

  /** Goes on from where another stands, without moving that one. */
  Recognizer(Recognizer other) {
    steps = other.steps;
    mayEnd = other.mayEnd;
  }

  boolean mayEnd() {
    return mayEnd;
  }

  /** The keywords and rule calls of the grammar that may come next. */
  List<AbstractElement> next() {
    return steps.stream().map(Step::source).toList();
  }

  /** The first keyword or rule call that would take the token. */
  Optional<AbstractElement> taker(Token token) {
    for (Step step : steps) {
      if (matches(step.expected(), token)) {
        return Optional.of(step.source());
      }
    }
    return Optional.empty();
  }

  /** Moves past the token if it may come next. If not, nothing changes. */
  boolean accept(Token token) {
    if (token.kind() == Token.Kind.END) {
      return mayEnd;
    }
    List<Step> taken = steps.stream().filter(step -> matches(step.expected(), token)).toList();
    if (taken.isEmpty()) {
      return false;
    }
    steps = new ArrayList<>();
    mayEnd = false;
    taken.forEach(step -> proceed(step.next()));
    return true;
  }

  /** The keywords and classes of tokens that may come next, without the parts of a number. */
  Set<String> expected() {
    Set<String> expected = new LinkedHashSet<>();
    steps.forEach(step -> expected.add(step.expected()));
    expected.removeAll(Set.of("-", "."));
    return expected;
  }

  private static boolean matches(String expected, Token token) {
    boolean isText = token.kind() == Token.Kind.STRING && NameSyntax.isText(token.text());
    return switch (expected) {
      case NAME -> isText || token.kind() == Token.Kind.WORD;
      case NUMBER -> token.kind() == Token.Kind.DIGITS;
      case TEXT -> isText;
      default -> token.is(expected);
    };
  }

  private void proceed(@Nullable Rest rest) {
    if (rest == null) {
      mayEnd = true;
      return;
    }
    AbstractElement element = rest.element();
    enter(
        element,
        GrammarUtil.isMultipleCardinality(element)
            ? new Rest(element, true, rest.next())
            : rest.next());
    if (rest.again() || GrammarUtil.isOptionalCardinality(element)) {
      proceed(rest.next());
    }
  }

  private void expand(AbstractElement element, @Nullable Rest next) {
    proceed(new Rest(element, false, next));
  }

  private void enter(AbstractElement element, @Nullable Rest next) {
    if (element instanceof Keyword keyword) {
      steps.add(new Step(keyword.getValue(), keyword, next));
    } else if (element instanceof RuleCall call) {
      call(call, next);
    } else if (element instanceof Alternatives alternatives) {
      alternatives.getElements().forEach(alternative -> expand(alternative, next));
    } else {
      List<AbstractElement> parts = parts(element);
      Rest rest = next;
      for (int i = parts.size() - 1; i >= 0; i--) {
        rest = new Rest(parts.get(i), false, rest);
      }
      proceed(rest);
    }
  }

  private void call(RuleCall call, @Nullable Rest next) {
    switch (call.getRule().getName()) {
      case "Name" -> steps.add(new Step(NAME, call, next));
      case "DIGITS" -> steps.add(new Step(NUMBER, call, next));
      case "STRING" -> steps.add(new Step(TEXT, call, next));
      default -> expand(call.getRule().getAlternatives(), next);
    }
  }

  /** What an element matches in sequence. An action matches nothing. */
  private static List<AbstractElement> parts(AbstractElement element) {
    if (element instanceof Group group) {
      return group.getElements();
    }
    if (element instanceof Assignment assignment) {
      return List.of(assignment.getTerminal());
    }
    if (element instanceof CrossReference reference) {
      return List.of(reference.getTerminal());
    }
    return element instanceof EnumLiteralDeclaration literal
        ? List.of(literal.getLiteral())
        : List.of();
  }
}
