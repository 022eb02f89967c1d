package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.stream.Stream;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tonet.model.FailSetting;
import org.tonet.model.Field;
import org.tonet.model.TonetFile;
import org.tonet.model.query.Studies;

/** A new keyword must not break a stored file that uses it as a name. */
class KeywordTest {
  static Stream<String> keywords() {
    Grammar grammar = Fixtures.INJECTOR.getInstance(IGrammarAccess.class).getGrammar();
    return GrammarUtil.getAllKeywords(grammar).stream()
        .filter(keyword -> Character.isLetter(keyword.charAt(0)))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("keywords")
  void worksAsEveryKindOfName(String keyword) {
    String text =
        """
        network @ { node @  node Other  link @ -- Other length 1 km  candidate Other -- @ }
        network Child extends @ { node Third at 1 N 2 E  forbid Third -- "@" }
        traffic @ on @ { demand Other -- @ 1 }
        study @: outage on @ { fail Other, @  traffic @ }
        result @ for @ 1 @, @ @ {
          status: optimal  method: @  seed: 1  inputs: ""
          @: 1  @: 2 @  @: @  @: @ -- @  @: [@, @ -- @ length 1 km, { @: @ }]
        }
        """;
    TonetFile file = Fixtures.valid(text.replace("@", keyword));
    assertEquals(
        keyword, Studies.nodes(Studies.in(file).get(0), FailSetting.class).get(1).getName());
    assertEquals(
        Collections.nCopies(5, keyword),
        Studies.results(file, keyword).get(0).getFields().stream().map(Field::getName).toList());
  }
}
