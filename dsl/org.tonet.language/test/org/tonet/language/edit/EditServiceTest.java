package org.tonet.language.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.Fixtures;
import org.tonet.language.RefusedException;
import org.tonet.language.text.Replacement;
import org.tonet.model.Field;
import org.tonet.model.Result;
import org.tonet.model.ResultStatus;
import org.tonet.model.TonetFactory;
import org.tonet.model.Value;
import org.tonet.model.query.Studies;
import org.tonet.model.query.Values;

class EditServiceTest {
  private static final String STUDY = "study S: critical on N { failures 1 }";
  private static final List<String> NAMES =
      List.of(
          "A",
          "km",
          "length",
          "New York",
          "12",
          "",
          "a\"b\\c",
          "two\nlines",
          "東京",
          "\uD83D\uDE42",
          "\uD800",
          "// no",
          "%",
          "x".repeat(60));

  @Test
  void addsAfterTheStudyAndItsComment() throws RefusedException {
    assertEquals(
        STUDY + " // why\n" + block(1, 5) + "\n\n// next\n",
        write(STUDY + " // why\n\n// next\n", run(1, 5)));
  }

  @Test
  void addsAfterWhateverSharesTheLine() throws RefusedException {
    String line = STUDY + " /* a\nb */ network N {\n} import \"x\"\n";
    assertEquals(line + block(1, 5) + "\nnetwork M {}", write(line + "network M {}", run(1, 5)));
  }

  @Test
  void keepsTheOrderOfResultsThatShareALine() throws RefusedException {
    assertEquals(
        lines(STUDY + " ", block(1, 5), block(2, 3)),
        write(lines(STUDY + " " + block(2, 3)), run(1, 5), run(2, 3)));
  }

  @Test
  void addsToAFileWithoutAFinalLineEnd() throws RefusedException {
    assertEquals(
        STUDY + " // end\n" + block(1, 5) + "\n" + block(2, 3),
        write(STUDY + " // end", run(1, 5), run(2, 3)));
  }

  @Test
  void keepsCommentsWithTheirRuns() throws RefusedException {
    String before = lines(STUDY, block(1, 5), "// three", block(3, 1), "// four", block(4, 0));
    assertEquals(
        lines(STUDY, block(2, 4), "// three", block(3, 2), "// four"),
        write(before, run(2, 4), run(3, 2)));
    assertEquals(
        lines(STUDY, "// three", block(3, 1), "// four", block(4, 0), block(5, 0)),
        write(before, run(3, 1), run(4, 0), run(5, 0)));
  }

  @Test
  void rescuesCommentsFromAReplacedResult() throws RefusedException {
    String before = lines(STUDY, block(1, 5).replace("pairs: 5", "pairs:   5 // low"));
    assertEquals(before, write(before, run(1, 5)));
    assertEquals(lines(STUDY, "// low", block(1, 6)), write(before, run(1, 6)));
  }

  @Test
  void leavesTheResultsOfOtherStudies() throws RefusedException {
    String other = block(1, 9).replace("result S", "result T");
    assertEquals(lines(STUDY, block(1, 5), other), write(lines(STUDY, other), run(1, 5)));
  }

  @Test
  void refusesABrokenFileAndAStudyThatIsGone() {
    assertThrows(RefusedException.class, () -> write(STUDY + " network {", run(1, 5)));
    RefusedException gone =
        assertThrows(RefusedException.class, () -> write("network N {}", run(1, 5)));
    assertTrue(gone.getMessage().contains("no longer has a study 'S'"));
  }

  @Test
  void neverStoresWhatItCouldNotReadBack(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("net.tonet"), STUDY);
    Result result = run(1, 5);
    result.getFields().add(Values.field("tiny", Values.number(new BigDecimal("1e-99"))));
    assertThrows(
        RefusedException.class, () -> Fixtures.LANGUAGE.writeResults(file, List.of(result)));
    assertEquals(STUDY, Files.readString(file));
  }

  @Test
  void anyResultsReadBackAndChangeNothingElse() throws RefusedException {
    Random random = new Random(4);
    for (int round = 0; round < 40; round++) {
      String original = Fixtures.scrambled(random);
      String text = original;
      for (int pass = 0; pass < 3; pass++) {
        String study = List.of("Weakest", "Tradeoff", "Storm").get(random.nextInt(3));
        Result[] results = randomRuns(random, study);
        text = write(text, results);
        assertTrue(
            EcoreUtil.equals(List.of(results), Studies.results(Fixtures.valid(text), study)), text);
        assertEquals(text, write(text, results));
        assertEquals(withoutResults(original), withoutResults(text));
        assertEquals(comments(original), comments(text));
      }
    }
  }

  @Test
  void writesWhatTheFormatterWould() throws RefusedException {
    Random random = new Random(5);
    for (int round = 0; round < 60; round++) {
      String text = write(STUDY + "\n", randomRuns(random, "S"));
      assertEquals(text, Fixtures.format(text));
    }
  }

  private static List<String> withoutResults(String text) {
    return Fixtures.parse(text).model().getDeclarations().stream()
        .filter(declaration -> !(declaration instanceof Result))
        .map(NodeModelUtils::findActualNodeFor)
        .map(node -> text.substring(node.getOffset(), node.getEndOffset()))
        .toList();
  }

  private static List<String> comments(String text) {
    return Fixtures.tokens(text).stream().filter(token -> token.startsWith("/")).toList();
  }

  private static Result[] randomRuns(Random random, String study) {
    Result[] results = new Result[1 + random.nextInt(4)];
    for (int i = 0; i < results.length; i++) {
      results[i] = run(random.nextInt(5), 1);
      results[i].setStudy(study);
      results[i].getFields().addAll(randomFields(random, 3));
    }
    return results;
  }

  private static List<Field> randomFields(Random random, int depth) {
    return Stream.generate(() -> Values.field(name(random), randomValue(random, depth)))
        .limit(random.nextInt(4))
        .toList();
  }

  private static Value randomValue(Random random, int depth) {
    BigDecimal amount = BigDecimal.valueOf(random.nextInt(), random.nextInt(12));
    return switch (random.nextInt(depth == 0 ? 4 : 6)) {
      case 0 -> Values.number(amount);
      case 1 -> Values.number(amount, name(random));
      case 2 -> Values.text(name(random));
      case 3 -> Values.link(name(random), name(random), amount);
      case 4 -> Values.group(randomFields(random, depth - 1));
      default ->
          Values.list(
              Stream.generate(() -> randomValue(random, depth - 1))
                  .limit(random.nextInt(6))
                  .toList());
    };
  }

  private static String name(Random random) {
    return NAMES.get(random.nextInt(NAMES.size()));
  }

  private static Result run(int failures, int pairs) {
    Result result = TonetFactory.eINSTANCE.createResult();
    result.setStudy("S");
    result.getParameters().add(Values.field("failures", Values.number(failures)));
    result.setStatus(ResultStatus.OPTIMAL);
    result.setMethod("best");
    result.setSeed(1);
    result.setInputs("ab12");
    result.getFields().add(Values.field("pairs", Values.number(pairs)));
    return result;
  }

  private static String block(int failures, int pairs) {
    return "result S for failures "
        + failures
        + " {\n  status: optimal\n  method: best\n  seed: 1\n  inputs: \"ab12\"\n  pairs: "
        + pairs
        + "\n}";
  }

  private static String lines(String... lines) {
    return String.join("\n", lines) + "\n";
  }

  private static String write(String text, Result... results) throws RefusedException {
    return Replacement.apply(
        text, EditService.writeResults(Fixtures.parse(text), List.of(results)));
  }
}
