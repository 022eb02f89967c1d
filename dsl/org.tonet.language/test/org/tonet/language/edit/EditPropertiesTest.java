package org.tonet.language.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.language.edit.Editing.apply;
import static org.tonet.language.edit.Editing.deleteLink;
import static org.tonet.language.edit.Editing.deleteNodes;
import static org.tonet.language.edit.Editing.km;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonet.language.Fixtures;
import org.tonet.language.edit.Coordinates.Geographic;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.syntax.Token;
import org.tonet.language.syntax.Tokens;
import org.tonet.language.text.Replacement;
import org.tonet.model.Network;
import org.tonet.model.Node;

/** Edits on the sample under random spaces, comments and line ends. */
class EditPropertiesTest {
  private static final List<String> NAMES =
      List.of(
          "X",
          "node",
          "link",
          "at",
          "N",
          "Köln Nord",
          "1st",
          "a\"b\\c",
          "東京",
          "a -- b",
          "// c",
          "}");
  private static final List<String> NODES = List.of("Aachen", "Trier", "Köln Süd", "Łódź", "Depot");

  private record Step(Edit forth, Edit back) {}

  @Test
  void editsAndTheirReversesRestoreEveryByte() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      String text = Fixtures.scrambled(random);
      Deque<String> earlier = new ArrayDeque<>();
      Deque<Edit> reverses = new ArrayDeque<>();
      for (Step step : steps(random)) {
        earlier.push(text);
        reverses.push(step.back());
        text = apply(text, step.forth());
        assertNotEquals(earlier.peek(), text);
      }
      Fixtures.valid(text);
      for (Edit reverse : reverses) {
        text = apply(text, reverse);
        assertEquals(earlier.pop(), text, reverse::toString);
      }
    }
  }

  @Test
  void deletingKeepsTheFileValidAndEveryCommentAndOtherLine() throws Exception {
    Random random = new Random(2);
    for (int round = 0; round < 60; round++) {
      String text = Fixtures.scrambled(random);
      String name = pick(NODES, random);
      String edited = apply(text, deleteNodes("Demo", name));

      Network demo = (Network) Fixtures.valid(edited).getDeclarations().get(0);
      assertEquals(
          NODES.stream().filter(node -> !node.equals(name)).toList(),
          demo.getNodes().stream().map(Node::getName).toList());
      assertEquals(comments(text), comments(edited));
      Snapshot before = Editing.snapshot(text);
      for (Replacement change : EditService.plan(before, deleteNodes("Demo", name))) {
        assertTrue(text.substring(change.start(), change.end()).contains(name));
      }
    }
  }

  private static List<Step> steps(Random random) {
    String name = pick(NAMES, random);
    String other = pick(NODES, random);
    String network = pick(List.of("Demo", "Shorter"), random);
    Geographic place = new Geographic(random.nextDouble(-80, 80), random.nextDouble(-180, 180));
    return List.of(
        new Step(new Edit.AddNode(network, name, Optional.empty()), deleteNodes(network, name)),
        new Step(
            new Edit.AddLink(network, name, other, km("12.5")), deleteLink(network, other, name)),
        new Step(
            new Edit.SetPosition(network, name, Optional.of(place)),
            new Edit.SetPosition(network, name, Optional.empty())),
        new Step(
            new Edit.MoveNodes("Demo", Map.of("Trier", place)),
            new Edit.MoveNodes("Demo", Map.of("Trier", new Geographic(49.75, 6.65)))),
        new Step(
            new Edit.SetLength("Demo", "Łódź", "Trier", km("7")),
            new Edit.SetLength("Demo", "Łódź", "Trier", Optional.empty())),
        new Step(new Edit.SetReach("Flat", km("99")), new Edit.SetReach("Flat", Optional.empty())),
        new Step(new Edit.SetDelta("Demo", km("1")), new Edit.SetDelta("Demo", km("60"))),
        new Step(
            new Edit.RenameNode("Demo", other, name + "2"),
            new Edit.RenameNode("Demo", name + "2", other)));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> comments(String text) {
    return Tokens.of(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(Token::text)
        .toList();
  }
}
