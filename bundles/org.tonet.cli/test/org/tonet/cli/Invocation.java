package org.tonet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** One command, run inside the test's process. */
record Invocation(int status, String out, String err) {
  static final Path EXAMPLES = Path.of(System.getProperty("tonet.root"), "examples");

  /** Three nodes in a row, in three lines. */
  static final String CHAIN =
      """
      network Net { node A at (0 km, 0 km)  node B at (30 km, 40 km)  node C at (60 km, 0 km)
        link A -- B  link B -- C
      }
      """;

  static Invocation tonet(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = execute(new Console(out, err, false), arguments);
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static int execute(Console console, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    return TonetCommand.execute(console, new Interruption(), words);
  }

  List<JsonObject> runs() {
    return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray("runs").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  void assertEnded(int expectedStatus, String expectedInErr) {
    assertEquals(expectedStatus, status, err);
    assertTrue(err.contains(expectedInErr), err);
    assertFalse(err.contains("\tat "), err);
  }
}
