package org.tonet.language.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.Keyword;
import org.tonet.language.IssueCodes;
import org.tonet.language.edit.Statements;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Regions;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.NameSyntax;
import org.tonet.language.syntax.Reading;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Lines;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;
import org.tonet.language.text.Words;

/** Corrects slips in the syntax, going by what the grammar expects at the place. */
final class SyntaxFixes {
  private static final Pattern QUOTED =
      Pattern.compile(
          "['`\u201C\u201D\u201E\u2018\u2019\u201A\u00AB\u00BB](.*?)['`\u201C\u201D\u2018\u2019\u00AB\u00BB]");
  private static final Pattern ARROW = Pattern.compile("[<>\\-\u2010-\u2015\u2212]+");
  private static final Map<String, String> MEANT =
      Map.of(
          "\u2026", "..", "\u2206", "delta", "\u2264", "<=", "\u2265", ">=", "\u2260", "!=", "#",
          "//");
  private static final Set<String> AFTER_NAME =
      Set.of("at", "--", "length", "extends", "on", "{", "}", ",", ":");

  private final Snapshot snapshot;
  private final String text;
  private final String code;
  private final Region region;

  SyntaxFixes(Snapshot snapshot, Finding finding) {
    this.snapshot = snapshot;
    text = snapshot.text();
    code = finding.code();
    region = finding.region();
  }

  List<QuickFix> fixes() {
    return switch (code) {
      case IssueCodes.DECIMAL_COMMA -> decimalComma();
      case IssueCodes.UNIT -> units();
      case IssueCodes.MISSPELT ->
          Words.nearest(region.in(text), expected(region.start()))
              .map(word -> QuickFix.change(region, word))
              .stream()
              .toList();
      case IssueCodes.UNCLOSED -> close();
      case IssueCodes.NEEDS_QUOTES -> quote();
      case IssueCodes.BAD_ESCAPE -> slashes();
      case IssueCodes.CHARACTER -> character();
      case IssueCodes.UNEXPECTED -> strayBrace().map(List::of).orElseGet(this::dash);
      default -> List.of();
    };
  }

  private List<Keyword> keywords(int offset) {
    return Roles.keywords(Reading.of(text.substring(0, offset)).next()).toList();
  }

  private List<String> expected(int offset) {
    return keywords(offset).stream().map(Keyword::getValue).toList();
  }

  private List<QuickFix> decimalComma() {
    String number = region.in(text);
    QuickFix point = QuickFix.change(region, number.replace(',', '.'));
    return number.matches(".*,[0-9]{3}")
        ? List.of(point, QuickFix.change(region, number.replace(",", "")))
        : List.of(point);
  }

  private List<QuickFix> units() {
    List<String> units =
        keywords(region.end()).stream().filter(Roles::isUnit).map(Keyword::getValue).toList();
    Token next = new Tokens(text.substring(region.end(), Lines.end(text, region.end()))).next();
    Optional<String> misspelt =
        next.kind() == Token.Kind.WORD ? Words.nearest(next.text(), units) : Optional.empty();
    if (misspelt.isPresent()) {
      return List.of(
          QuickFix.change(
              new Region(region.end() + next.start(), region.end() + next.end()), misspelt.get()));
    }
    return units.stream()
        .map(
            unit ->
                QuickFix.of(
                    "Add " + Words.quote(unit),
                    Replacement.insertion(region.end(), unit.equals("%") ? unit : " " + unit)))
        .toList();
  }

  private List<QuickFix> close() {
    if (text.startsWith("\"", region.start())) {
      return List.of(
          QuickFix.of(
              "Add the closing quote", Replacement.insertion(endOfName(region.start() + 1), "\"")));
    }
    if (!region.in(text).equals("{")) {
      return List.of();
    }
    // The model ends an open block just before the next declaration.
    return snapshot
        .declarationAt(region.start())
        .map(
            block -> {
              int limit = Math.min(text.length(), Regions.of(block).end() - 1);
              int lastCode =
                  Tokens.of(text.substring(0, limit)).stream()
                      .filter(token -> token.kind() != Token.Kind.COMMENT)
                      .mapToInt(Token::end)
                      .max()
                      .orElse(limit);
              return QuickFix.of(
                  "Add the closing brace",
                  Replacement.insertion(Lines.end(text, lastCode), Lines.delimiter(text) + "}"));
            })
        .stream()
        .toList();
  }

  private List<QuickFix> quote() {
    Reading before = Reading.of(text.substring(0, region.start()));
    int start = region.start();
    if (before.next().stream().allMatch(Keyword.class::isInstance) && !before.parts().isEmpty()) {
      start = before.parts().get(before.parts().size() - 1).token().start();
    }
    if (Lines.isFirstOnLine(text, start)) {
      return List.of();
    }
    Region name = new Region(start, endOfName(region.start()));
    return List.of(QuickFix.change(name, NameSyntax.quote(name.in(text), snapshot.charset())));
  }

  /** Where a name with spaces or signs most likely ends. */
  private int endOfName(int from) {
    return from
        + Tokens.of(text.substring(from, Lines.end(text, from))).stream()
            .takeWhile(
                token -> token.kind() != Token.Kind.COMMENT && !AFTER_NAME.contains(token.text()))
            .mapToInt(Token::end)
            .max()
            .orElse(0);
  }

  private List<QuickFix> slashes() {
    return Tokens.of(text).stream()
        .filter(
            token -> token.kind() == Token.Kind.STRING && token.region().touches(region.start()))
        .map(token -> QuickFix.change(token.region(), token.text().replace('\\', '/')))
        .toList();
  }

  private List<QuickFix> character() {
    String found = region.in(text);
    Matcher quoted = QUOTED.matcher(text).region(region.start(), text.length());
    if (quoted.lookingAt()) {
      return List.of(
          QuickFix.change(
              new Region(quoted.start(), quoted.end()),
              NameSyntax.quote(quoted.group(1), snapshot.charset())));
    }
    if (ARROW.matcher(found).matches()) {
      return dash();
    }
    if (Character.isSpaceChar(found.charAt(0)) || found.equals("\f")) {
      return List.of(QuickFix.of("Change to a plain space", Replacement.of(region, " ")));
    }
    String meant = MEANT.get(found);
    return List.of(meant == null ? delete() : QuickFix.change(region, meant));
  }

  private List<QuickFix> dash() {
    Matcher arrow = ARROW.matcher(text).region(region.start(), text.length());
    if (!arrow.lookingAt() || arrow.group().equals("--")) {
      return List.of();
    }
    return Stream.of("--", "..", "-")
        .filter(expected(region.start())::contains)
        .limit(1)
        .map(sign -> QuickFix.change(new Region(arrow.start(), arrow.end()), sign))
        .toList();
  }

  private Optional<QuickFix> strayBrace() {
    return region.in(text).equals("}") && expected(region.start()).contains("network")
        ? Optional.of(delete())
        : Optional.empty();
  }

  private QuickFix delete() {
    return Lines.isFirstOnLine(text, region.start())
        ? new QuickFix("Delete it", Statements.delete(text, List.of(region)))
        : QuickFix.of("Delete it", Replacement.of(region, ""));
  }
}
