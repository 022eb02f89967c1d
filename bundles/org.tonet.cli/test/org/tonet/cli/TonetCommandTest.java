package org.tonet.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.cli.Invocation.CHAIN;
import static org.tonet.cli.Invocation.tonet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TonetCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--help, Commands:",
    "--version, tonet ",
    "run --help, --study",
    "format -h, --check"
  })
  void explainsItself(String arguments, String expected) {
    Invocation help = tonet((Object[]) arguments.split(" "));

    assertEquals(0, help.status());
    assertTrue(help.out().contains(expected), help.out());
  }

  @ParameterizedTest
  @CsvSource({
    "run, FILE",
    "chek a.tonet, check",
    "run a.tonet --jsn, --json",
    "run a.tonet --threads 0, --threads takes 1",
    "run a.tonet --threads many, many"
  })
  void badUsageGetsAHint(String arguments, String expected) {
    Invocation misuse = tonet((Object[]) arguments.split(" "));

    misuse.assertEnded(2, expected);
    assertEquals("", misuse.out());
  }

  @Test
  void withoutACommandItListsThem() {
    tonet().assertEnded(2, "Commands:");
  }

  @Test
  void checkReportsEveryFile() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.tonet"), CHAIN.replace("B -- C", "B -- Z"));

    Invocation check = tonet("check", folder.resolve("absent.tonet"), bad);

    check.assertEnded(2, bad + ":2:26: error:");
    check.assertEnded(2, "absent.tonet: error:");
  }

  @Test
  void checkRefusesWhatNoSolverCanTake() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.tonet"),
            CHAIN
                + "traffic T on Net { demand A -- B 1000000000  demand A -- C 0.000000001 }\n"
                + "study S: critical on Net { failures 1 traffic T }");

    tonet("check", file).assertEnded(2, file + ":5:39: error: traffic 'T' totals");
  }

  @Test
  void formatChangesAFileOnlyWhenAsked() throws IOException {
    String untidy = "network   Net{node   A}";
    Path file = Files.writeString(folder.resolve("a.tonet"), untidy);
    Path broken = Files.writeString(folder.resolve("broken.tonet"), "network {");

    tonet("format", "--check", file).assertEnded(1, "not formatted");
    assertEquals(untidy, Files.readString(file));
    tonet("format", broken, file).assertEnded(2, "broken.tonet:1:");
    assertEquals("network {", Files.readString(broken));
    assertEquals(new Invocation(0, "", ""), tonet("format", "--check", file));
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() {
    assertTrue(
        Faults.describe(new IllegalStateException(new OutOfMemoryError()))
            .contains("TONET_MEMORY="));
  }
}
