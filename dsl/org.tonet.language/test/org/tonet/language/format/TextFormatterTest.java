package org.tonet.language.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonet.language.Fixtures;
import org.tonet.language.RefusedException;
import org.tonet.language.text.Lines;

class TextFormatterTest {
  @Test
  void leavesTheSampleAlone() throws RefusedException {
    assertEquals(Fixtures.SAMPLE, Fixtures.format(Fixtures.SAMPLE));
  }

  @Test
  void tidiesSpacesLinesAndIndentation() throws RefusedException {
    String messy =
        """

          network N{ // the ring

        node A at( 1 km ,-2 km ) node
           B


        \t// not yet
              link A--B length 3km   // surveyed
        // last

        } study S :upgrade on N{failures 2 .. 3,4 budget 10 %}
        study T: outage on N
        {
        fail A,
        B }
        traffic None on N {  }""";
    String tidy =
        """
        network N {  // the ring

          node A at (1 km, -2 km)
          node B

          // not yet
          link A -- B length 3 km    // surveyed
          // last
        }
        study S: upgrade on N { failures 2..3, 4  budget 10% }
        study T: outage on N {
          fail A,
              B
        }
        traffic None on N {}
        """;
    assertEquals(tidy, Fixtures.format(messy));
  }

  @Test
  void opensABlockThatIsTooWide() throws RefusedException {
    String name = "A".repeat(TextFormatter.WIDTH - "network N { node  }".length());
    assertEquals(
        "network N { node " + name + " }\n", Fixtures.format("network N{node " + name + "}"));
    assertEquals(
        "network N {\n  node B" + name + "\n}\n", Fixtures.format("network N{node B" + name + "}"));
  }

  @Test
  void keepsEveryTokenAndSettlesInOnePass() throws RefusedException {
    Random random = new Random(3);
    for (int round = 0; round < 150; round++) {
      String text = Fixtures.scrambled(random);
      String formatted = Fixtures.format(text);
      assertEquals(Fixtures.tokens(text), Fixtures.tokens(formatted));
      assertEquals(Lines.delimiter(text), Lines.delimiter(formatted));
      assertEquals(formatted, Fixtures.format(formatted), text);
    }
  }

  @Test
  void refusesSyntaxErrorsButNotUnknownNames() throws RefusedException {
    RefusedException refusal =
        assertThrows(RefusedException.class, () -> Fixtures.format("network N { node }"));
    assertEquals("net.tonet:1:18", refusal.diagnostics().get(0).place().label());
    assertEquals("network N extends Gone {}\n", Fixtures.format("network N  extends Gone{}"));
  }
}
