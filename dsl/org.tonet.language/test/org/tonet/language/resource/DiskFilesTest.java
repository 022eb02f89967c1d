package org.tonet.language.resource;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tonet.language.RefusedException;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX permissions and links")
class DiskFilesTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createFile() throws IOException {
    file = save(folder.resolve("net.tonet"), "old");
  }

  @Test
  void keepsPermissionsAndLinksAndLeavesNoDraft() throws Exception {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw-r--"));
    Path link = Files.createSymbolicLink(folder.resolve("link.tonet"), file);
    assertTrue(DiskFiles.update(link, DiskFilesTest::exclaim));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("old!", Files.readString(file));
    assertEquals("rw-rw-r--", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(Set.of("net.tonet", "link.tonet"), Set.of(folder.toFile().list()));
  }

  @Test
  void aReaderOfTheOldFileSeesAllOfIt() throws Exception {
    try (InputStream reader = Files.newInputStream(file)) {
      DiskFiles.update(file, DiskFilesTest::exclaim);
      assertEquals("old", new String(reader.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void buildsOnWhatWasSavedMeanwhile() throws Exception {
    DiskFiles.update(
        file,
        content -> {
          save(file, "saved");
          return exclaim(content);
        });
    assertEquals("saved!", Files.readString(file));
  }

  @Test
  void givesWayToAFileThatKeepsChanging() throws IOException {
    assertThrows(
        RefusedException.class,
        () ->
            DiskFiles.update(
                file,
                content -> {
                  save(file, "x".repeat(content.length + 1));
                  return exclaim(content);
                }));
    assertTrue(Files.readString(file).matches("x+"));
    assertEquals(1, folder.toFile().list().length);
  }

  @Test
  void refusesAReadOnlyFileUnlessNothingChanges() throws Exception {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    assertFalse(DiskFiles.update(file, content -> content));
    RefusedException refusal =
        assertThrows(RefusedException.class, () -> DiskFiles.update(file, DiskFilesTest::exclaim));
    assertEquals(
        file
            + ": error: cannot write the file: it is read-only\n  fix: make it writable, or work on a copy",
        refusal.getMessage());
    assertEquals("old", Files.readString(file));
  }

  private static byte[] exclaim(byte[] content) {
    return (new String(content, StandardCharsets.UTF_8) + "!").getBytes(StandardCharsets.UTF_8);
  }

  private static Path save(Path file, String text) {
    try {
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
