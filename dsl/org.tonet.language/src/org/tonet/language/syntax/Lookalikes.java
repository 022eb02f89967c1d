package org.tonet.language.syntax;

import java.util.List;
import java.util.Optional;
import org.tonet.language.IssueCodes;
import org.tonet.language.text.Problem;

/** Characters that word processors, keyboards and other languages put where Tonet wants another. */
final class Lookalikes {
  private record Advice(String characters, String description, String fix) {}

  private static final List<Advice> ADVICE =
      List.of(
          new Advice(
              "\u201C\u201D\u201E\u2018\u2019\u201A\u00AB\u00BB",
              "a typographic quote",
              "use plain double quotes, as in \"New York\""),
          new Advice(
              "'`", "a single quote", "put the whole name in double quotes, as in \"L'Aquila\""),
          new Advice(
              "\u2010\u2011\u2012\u2013\u2014\u2015\u2212",
              "a typographic dash",
              "type -- between nodes, - before a number and .. in a range"),
          new Advice("\u00A0\u2007\u202F", "a no-break space", "replace it with a plain space"),
          new Advice(
              "\u2002\u2003\u2009\u200A\u3000\f",
              "a special space",
              "replace it with a plain space"),
          new Advice(
              "\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF\u00AD\u001A",
              "an invisible character",
              "delete it"),
          new Advice("\u2026", "an ellipsis", "type two dots, as in 2..6"),
          new Advice("\u2206", "an increment sign", "write delta"),
          new Advice("\u2264\u2265\u2260", "a mathematical sign", "type <=, >= or !="),
          new Advice("\u00B0\u00BA", "a degree sign", "leave it out, as in 50.76 N 6.04 E"),
          new Advice(
              ";",
              "a semicolon",
              "delete it; a list has commas, and nothing else needs a separator"),
          new Advice("#", "a number sign", "start a comment with //, or put the name in quotes"));

  private Lookalikes() {}

  static Optional<Problem> explain(Token token) {
    return ADVICE.stream()
        .filter(advice -> token.text().length() == 1 && advice.characters().contains(token.text()))
        .findFirst()
        .map(
            advice ->
                new Problem(
                    IssueCodes.CHARACTER,
                    token.start(),
                    token.end(),
                    message(advice, token.text().charAt(0)),
                    advice.fix()));
  }

  private static String message(Advice advice, int character) {
    String number = character > ' ' && character < 128 ? "" : String.format(" (U+%04X)", character);
    return advice.description() + number + " cannot stand here";
  }
}
