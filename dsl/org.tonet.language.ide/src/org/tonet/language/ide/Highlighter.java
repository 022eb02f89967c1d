package org.tonet.language.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Keyword;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.Highlight.Kind;
import org.tonet.language.syntax.Reading;
import org.tonet.language.syntax.Token;
import org.tonet.language.text.Region;

/** Colours tokens by the part that they play in the grammar. */
final class Highlighter {
  private static final Map<String, Kind> NAMES_BY_RULE =
      Map.of("Node", Kind.NODE, "Unit", Kind.UNIT, "Parameter", Kind.FIELD);

  private Highlighter() {}

  static List<Highlight> highlights(String text) {
    List<Highlight> highlights = new ArrayList<>();
    for (Reading.Part part : Reading.of(text).parts()) {
      Kind kind = kind(text, part);
      int last = highlights.size() - 1;
      if (kind == Kind.NUMBER && last >= 0 && continuesNumber(highlights.get(last), part.token())) {
        highlights.set(
            last,
            new Highlight(
                new Region(highlights.get(last).region().start(), part.token().end()), kind));
      } else if (kind != null) {
        highlights.add(new Highlight(part.token().region(), kind));
      }
    }
    return highlights;
  }

  private static boolean continuesNumber(Highlight previous, Token token) {
    return previous.kind() == Kind.NUMBER && previous.region().end() == token.start();
  }

  private static @Nullable Kind kind(String text, Reading.Part part) {
    Token token = part.token();
    AbstractElement source = part.source();
    if (token.kind() == Token.Kind.COMMENT) {
      return Kind.COMMENT;
    }
    if (token.kind() == Token.Kind.DIGITS) {
      return Kind.NUMBER;
    }
    if (source == null) {
      return token.kind() == Token.Kind.STRING ? Kind.STRING : null;
    }
    // Only the colon tells a field from the unit of the number before it.
    if (Roles.isInResult(source)
        && text.startsWith(":", token.end())
        && token.kind() != Token.Kind.SIGN) {
      return Kind.FIELD;
    }
    return source instanceof Keyword keyword ? kind(keyword, token) : kindOfName(source, token);
  }

  private static @Nullable Kind kind(Keyword keyword, Token token) {
    if (Roles.isUnit(keyword)) {
      return Kind.UNIT;
    }
    if (token.kind() == Token.Kind.SIGN) {
      return token.is("-") || token.is(".") ? Kind.NUMBER : null;
    }
    return Roles.isConstant(keyword) ? Kind.CONSTANT : Kind.KEYWORD;
  }

  private static Kind kindOfName(AbstractElement source, Token token) {
    if (Roles.referredType(source).equals("Node")) {
      return Kind.NODE;
    }
    return switch (Roles.feature(source)) {
      case "path", "inputs" -> Kind.STRING;
      case "method" -> Kind.CONSTANT;
      case "field" -> Kind.FIELD;
      case "from", "to" -> Kind.NODE;
      case "text" -> token.kind() == Token.Kind.STRING ? Kind.STRING : Kind.NODE;
      default -> NAMES_BY_RULE.getOrDefault(Roles.rule(source), Kind.NAME);
    };
  }
}
