package org.tonet.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.language.ide.Marked.NET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;

class NavigationTest {
  private static final String TOP =
      """
      import "base.tonet"
      study Storm: outage on Net { fail Trier } // Trier
      result Storm { status: optimal  method: best  seed: 1  inputs: ""  critical: [Trier] }
      """;
  private static final String SIDE =
      "import \"base.tonet\"\nnetwork Side extends Net { node Bonn  forbid Bonn -- Trier }\n";

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    folder = folder.toRealPath();
    Files.writeString(folder.resolve("base.tonet"), NET);
    Files.writeString(folder.resolve("side.tonet"), SIDE);
    Files.writeString(folder.resolve("unrelated.tonet"), NET);
  }

  private Marked top(String before) {
    return Marked.of(folder.resolve("top.tonet"), TOP.replace(before, before + "|"));
  }

  private Map<String, String> rename(Marked marked, String name) throws EditRefusedException {
    return EditorServices.rename(marked.snapshot(), marked.offset(), name, ModelFiles.under(folder))
        .stream()
        .collect(
            Collectors.toMap(
                edit -> edit.file().getFileName().toString(),
                edit -> Replacement.apply(edit.text(), edit.replacements())));
  }

  @Test
  void leadsIntoImportedFiles() {
    for (String before : List.of("fail Tr", "[Tr")) {
      Occurrence node =
          EditorServices.definition(top(before).snapshot(), top(before).offset())
              .orElseThrow()
              .target();
      assertEquals(
          new Occurrence(
              folder.resolve("base.tonet"),
              NET,
              new Region(NET.indexOf("Trier"), NET.indexOf("Trier") + 5),
              true),
          node);
    }
    Marked path = top("\"base");
    assertEquals(
        folder.resolve("base.tonet"),
        EditorServices.definition(path.snapshot(), path.offset()).orElseThrow().target().file());
    assertEquals(
        5,
        EditorServices.references(
                top("[Tr").snapshot(), top("[Tr").offset(), ModelFiles.under(folder))
            .size());
  }

  @Test
  void renamesInAllFilesThatSeeTheName() throws Exception {
    String quoted = "\"Trier West\"";
    Map<String, String> expected =
        Map.of(
            "base.tonet", NET.replace("Trier", quoted),
            "side.tonet", SIDE.replace("Trier", quoted),
            "top.tonet",
                TOP.replace("fail Trier", "fail " + quoted).replace("[Trier", "[" + quoted));
    assertEquals(expected, rename(top("fail Tr"), "Trier West"));
    assertEquals(expected, rename(top("[Tr"), quoted));
    assertEquals(
        Map.of("top.tonet", TOP.replace("Storm", "Flood")), rename(top("study St"), "Flood"));
    assertEquals(
        Set.of("base.tonet", "side.tonet", "top.tonet"), rename(top("on N"), "West").keySet());
  }

  @Test
  void renamesNothingIfAFileWouldBreak() throws Exception {
    assertEquals(
        "This would make side.tonet invalid: node 'Bonn' is already declared in line 4 of base.tonet.",
        assertThrows(EditRefusedException.class, () -> rename(top("fail Tr"), "Bonn"))
            .getMessage()
            .replace(folder + "/", ""));
    assertThrows(EditRefusedException.class, () -> rename(top("fail Tr"), "\"\""));
    assertThrows(EditRefusedException.class, () -> rename(top("outa"), "X"));
    Files.writeString(folder.resolve("side.tonet"), SIDE.replace("--", "-"));
    assertTrue(
        assertThrows(EditRefusedException.class, () -> rename(top("fail Tr"), "X"))
            .getMessage()
            .contains("line 2 of side.tonet"));
  }
}
