package org.tonet.language.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Problem;
import org.tonet.language.text.Words;

/**
 * A token that does not fit, and the likeliest slip behind it.
 *
 * @param expected what would have fitted, as the {@link Recognizer} names it
 * @param open the innermost brace or bracket that is open
 */
record Misfit(
    String text, Token previous, Token found, Set<String> expected, @Nullable Token open) {
  private static final Set<String> DECLARATIONS =
      Set.of("import", "network", "traffic", "study", "result");
  private static final Set<String> UNITS =
      Set.of("km", "m", "%", "ms", "s", "min", "h", "N", "S", "E", "W");
  private static final Pattern FRACTION = Pattern.compile(",([0-9]+)");
  private static final int MOST_LISTED = 8;

  static String closer(Token opener) {
    return opener.is("{") ? "}" : "]";
  }

  Problem explain() {
    return Lookalikes.explain(found)
        .or(this::unclosedToken)
        .or(this::badEscape)
        .or(this::decimalComma)
        .or(this::badUnit)
        .or(this::unclosedBlock)
        .or(this::misspeltKeyword)
        .or(this::badSign)
        .or(this::unquotedName)
        .orElseGet(this::unexpected);
  }

  private Optional<Problem> unclosedToken() {
    if (found.text().startsWith("/*")) {
      return at(found, IssueCodes.UNCLOSED, "this comment is never closed", "end it with */");
    }
    if (found.text().startsWith("\"") && !NameSyntax.isClosed(found.text())) {
      return at(
          found,
          IssueCodes.UNCLOSED,
          "this text has no closing quote",
          "end it with a plain \" on the same line");
    }
    return Optional.empty();
  }

  private Optional<Problem> badEscape() {
    return NameSyntax.badEscape(found.text())
        .map(
            escape ->
                new Problem(
                    IssueCodes.BAD_ESCAPE,
                    found.start() + escape.start(),
                    found.start() + escape.end(),
                    "unknown escape " + Words.quote(escape.group()),
                    "write / between folders, and \\\\ for a backslash"));
  }

  private Optional<Problem> decimalComma() {
    Matcher fraction = FRACTION.matcher(text).region(found.start(), text.length());
    if (previous.kind() != Token.Kind.DIGITS
        || !previous.touches(found)
        || !fraction.lookingAt()
        || text.startsWith(".", previous.start() - 1)) {
      return Optional.empty();
    }
    String digits = fraction.group(1);
    String fix = "write " + Words.quote(previous.text() + "." + digits) + " with a point";
    if (digits.length() == 3) {
      fix += ", or " + Words.quote(previous.text() + digits) + " if the comma marks thousands";
    } else if (expected.contains("%")) {
      fix += "; in a list, give each value its unit";
    }
    String message = Words.quote(previous.text() + "," + digits) + " has a decimal comma";
    return Optional.of(
        new Problem(IssueCodes.DECIMAL_COMMA, previous.start(), fraction.end(), message, fix));
  }

  private Optional<Problem> badUnit() {
    if (previous.kind() != Token.Kind.DIGITS || !UNITS.containsAll(expected)) {
      return Optional.empty();
    }
    if (previous.touches(found) && found.text().matches("[eE][0-9]*")) {
      return at(found, IssueCodes.BAD_NUMBER, "a number has no exponent", "write out its digits");
    }
    int start = previous.start();
    while (start > 0 && "0123456789.-".indexOf(text.charAt(start - 1)) >= 0) {
      start--;
    }
    String number = Words.quote(text.substring(start, previous.end()));
    String message =
        number
            + (expected.contains("N") || expected.contains("E")
                ? " needs a direction"
                : " needs a unit");
    return Optional.of(new Problem(IssueCodes.UNIT, start, previous.end(), message, unitFix()));
  }

  private String unitFix() {
    if (found.kind() == Token.Kind.DIGITS && isOnSameLine() && !expected.contains("N")) {
      return "write the number without spaces, and then " + Words.either(expected);
    }
    String order = expected.contains("N") ? "; the latitude comes first, as in 50.76 N 6.04 E" : "";
    return "write " + Words.either(expected) + " after it" + order;
  }

  private Optional<Problem> unclosedBlock() {
    if (open == null || !expected.contains(closer(open))) {
      return Optional.empty();
    }
    String message = "this " + Words.quote(open.text()) + " is never closed";
    String add = "add " + Words.quote(closer(open));
    if (found.kind() == Token.Kind.END) {
      return at(open, IssueCodes.UNCLOSED, message, add + " at the end of the file");
    }
    int line = Lines.breaks(text, 0, found.start()) + 1;
    return DECLARATIONS.contains(found.text())
        ? at(open, IssueCodes.UNCLOSED, message, add + " before " + shown() + " in line " + line)
        : Optional.empty();
  }

  private Optional<Problem> misspeltKeyword() {
    if (found.kind() != Token.Kind.WORD) {
      return Optional.empty();
    }
    List<String> words = expected.stream().filter(word -> word.matches("\\w+")).toList();
    return Words.nearest(found.text(), words)
        .flatMap(
            word ->
                at(
                    found,
                    IssueCodes.MISSPELT,
                    "unknown word " + shown(),
                    "did you mean " + Words.quote(word) + "?"));
  }

  /** A sign from another notation, such as A -> B or 2-6. */
  private Optional<Problem> badSign() {
    if (!found.is("-") && !found.is("<")) {
      return Optional.empty();
    }
    if (expected.contains("..")) {
      return at(found, IssueCodes.UNEXPECTED, "unexpected " + shown(), "write a range as in 2..6");
    }
    return expected.contains("--")
        ? at(
            found,
            IssueCodes.UNEXPECTED,
            "expected '--', but found " + shown(),
            "join two nodes with --, and put a name that has a hyphen in quotes")
        : Optional.empty();
  }

  private Optional<Problem> unquotedName() {
    boolean startsOddly = expected.contains(Recognizer.NAME) && couldBeInName();
    boolean isBarePath =
        found.kind() != Token.Kind.END
            && previous.is("import")
            && expected.contains(Recognizer.TEXT);
    if (isBarePath) {
      return at(
          found,
          IssueCodes.NEEDS_QUOTES,
          mismatch(),
          "put the path in quotes, as in import \"west.tonet\"");
    }
    return startsOddly || continuesName()
        ? at(
            found,
            IssueCodes.NEEDS_QUOTES,
            mismatch(),
            "a name needs quotes if it has a space or a sign, or starts with a digit")
        : Optional.empty();
  }

  private boolean continuesName() {
    boolean followsNode =
        Stream.of("at", "--", "length", "extends", "on").anyMatch(expected::contains);
    return previous.kind() == Token.Kind.WORD && followsNode && couldBeInName() && isOnSameLine();
  }

  private boolean couldBeInName() {
    return !found.is("--") && found.text().matches("[^{}\\[\\],:\"]+");
  }

  private Problem unexpected() {
    String fix = expected.size() > MOST_LISTED ? "here may stand " + choices() : "";
    if (found.is("}") && open == null) {
      fix = "delete it: no block is open";
    } else if (expected.contains(",") && isOnSameLine() && found.kind() != Token.Kind.SIGN) {
      fix = "put commas between the values of a list, and a name that has a space in quotes";
    }
    boolean isEnd = found.kind() == Token.Kind.END;
    return new Problem(
        IssueCodes.UNEXPECTED,
        isEnd ? previous.end() : found.start(),
        isEnd ? previous.end() : found.end(),
        mismatch(),
        fix);
  }

  private String mismatch() {
    return expected.size() > MOST_LISTED
        ? "unexpected " + shown()
        : "expected " + choices() + ", but found " + shown();
  }

  private String choices() {
    return Words.either(
        expected.stream()
            .map(choice -> choice.contains(" ") ? choice : Words.quote(choice))
            .toList());
  }

  private String shown() {
    if (found.kind() == Token.Kind.END) {
      return "the end of the file";
    }
    // The lexer splits a character that takes two chars.
    boolean isHalf = Character.isHighSurrogate(found.text().charAt(0));
    return Words.quote(isHalf ? Character.toString(text.codePointAt(found.start())) : found.text());
  }

  private boolean isOnSameLine() {
    return found.kind() != Token.Kind.END && Lines.breaks(text, previous.end(), found.start()) == 0;
  }

  private static Optional<Problem> at(Token token, String code, String message, String fix) {
    return Optional.of(new Problem(code, token.start(), token.end(), message, fix));
  }
}
