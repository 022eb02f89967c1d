package org.tonet.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.model.query.Studies;

class ImportTest {
  private static final String BASE = "network Base { node A }\n";
  private static final String STUDY = "study S: critical on Base { failures 1 }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my nets/a b.tonet",
        "no#1/100%.tonet",
        "a%20b.tonet",
        "réseau/Köln.tonet",
        "plain.txt"
      })
  void followsAwkwardPaths(String path) throws IOException {
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(path),
        "the locale has no such file names");
    write("in #1 %41/" + path, "import \"deeper.tonet\"");
    write(Path.of("in #1 %41", path).resolveSibling("deeper.tonet").toString(), BASE);
    assertEquals(
        "", Fixtures.render(load("in #1 %41/main.tonet", "import \"" + path + "\"\n" + STUDY)));
  }

  @Test
  void aDiamondLoadsItsBaseOnce() throws IOException {
    write("base.tonet", BASE + "study S: outage on Base { fail A }");
    write("left.tonet", "import \"base.tonet\" traffic T on Base { all pairs 1 }");
    write("sub/right.tonet", "import \"../link.tonet\" network Right extends Base {}");
    Files.createSymbolicLink(folder.resolve("link.tonet"), folder.resolve("base.tonet"));
    LoadedFile main =
        load(
            "main.tonet",
            "import \"left.tonet\" import \"sub/right.tonet\" study S: critical on Right { failures 1 traffic T }");
    assertEquals("", Fixtures.render(main));
    assertEquals(1, Studies.in(main.model()).size());
  }

  @ParameterizedTest
  @CsvSource({"'network Base {\n  node A at 95 N 1 E }', 2:13", "'network Base {\n  nod A }', 2:3"})
  void anErrorInAnImportStandsAtItsOwnPlaceAlone(String base, String place) throws IOException {
    write("sub/base.tonet", base);
    write("middle.tonet", "import \"sub/base.tonet\"");
    LoadedFile main = load("main.tonet", "import \"middle.tonet\"\n" + STUDY);
    assertTrue(main.hasErrors());
    assertEquals(
        List.of(folder.resolve("sub/base.tonet") + ":" + place),
        main.diagnostics().stream().map(found -> found.place().label()).toList());
  }

  @Test
  void reportsACycleInEachOfItsFiles() throws IOException {
    write("base.tonet", "import \"main.tonet\"\n" + BASE);
    assertEquals(
        List.of(IssueCodes.IMPORT_CYCLE, IssueCodes.IMPORT_CYCLE),
        Fixtures.codes(load("main.tonet", "import \"base.tonet\"\n" + STUDY)));
    assertEquals(
        List.of(IssueCodes.IMPORT_CYCLE),
        Fixtures.codes(load("self.tonet", "import \"self.tonet\"\n" + BASE)));
  }

  @Test
  void suggestsTheFileThatWasMeant() throws IOException {
    write("base.tonet", BASE);
    LoadedFile main = load("main.tonet", "import \"bsae.tonet\"\n" + STUDY);
    assertEquals(List.of(IssueCodes.MISSING_IMPORT), Fixtures.codes(main));
    assertEquals("did you mean 'base.tonet'?", main.diagnostics().get(0).fix());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "\\u0000"})
  void refusesWhatIsNoFile(String path) throws IOException {
    assertEquals(
        List.of(IssueCodes.MISSING_IMPORT),
        Fixtures.codes(load("main.tonet", "import \"" + path + "\"")));
  }

  @Test
  void aNameMeansOneThingAcrossFiles() throws IOException {
    write("one.tonet", BASE);
    write("two.tonet", BASE);
    assertEquals(
        List.of(IssueCodes.REPEATED_NAME),
        Fixtures.codes(load("main.tonet", "import \"one.tonet\" import \"two.tonet\"")));
    assertEquals(
        List.of(IssueCodes.REPEATED_NAME),
        Fixtures.codes(load("main.tonet", "import \"one.tonet\"" + BASE)));
    assertEquals(
        List.of(IssueCodes.REPEATED_IMPORT),
        Fixtures.codes(load("main.tonet", "import \"one.tonet\" import \"./one.tonet\"")));
  }

  private LoadedFile load(String name, String text) throws IOException {
    return Fixtures.LANGUAGE.load(write(name, text));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
