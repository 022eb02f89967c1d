package org.tonet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Speaks the protocol to a process of its own. */
class LspCommandTest {
  private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

  @Test
  @Timeout(120)
  void servesAnEditorAndPrintsNothingElse(@TempDir Path folder) throws Exception {
    String text =
        Invocation.CHAIN
            + "study Köln: outage on Net { fail B }\n"
            + "result Köln for failures 1 { status: optimal  method: best  seed: 1  inputs: \"old\" }\n";
    String document =
        "{uri: '"
            + folder.resolve("a.tonet").toUri()
            + "', languageId: 'tonet', version: 1, text: "
            + new JsonPrimitive(text)
            + "}";
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(err.toFile())
            .start();
    try (OutputStream in = process.getOutputStream()) {
      send(in, "id: 1, method: 'initialize', params: {capabilities: {}}");
      send(in, "method: 'textDocument/didOpen', params: {textDocument: " + document + "}");
      send(
          in,
          "id: 2, method: 'textDocument/hover', params: {textDocument: "
              + document
              + ", position: {line: 3, character: 7}}");
      in.write("hello\r\n\r\n".getBytes(UTF_8));
      send(in, "id: 3, method: 'shutdown'");
      send(in, "method: 'exit'");
      // The input stays open, so it is the notification that ends the process.
      List<JsonObject> messages = messages(process.getInputStream().readAllBytes());

      assertEquals(0, process.waitFor());
      String complaint = Files.readString(err);
      assertTrue(
          complaint.startsWith("tonet: Missing header") && !complaint.contains("\tat "), complaint);
      assertEquals(4, messages.size(), messages::toString);
      assertTrue(messages.get(0).toString().contains("renameProvider"));
      JsonObject stale =
          messages
              .get(1)
              .getAsJsonObject("params")
              .getAsJsonArray("diagnostics")
              .get(0)
              .getAsJsonObject();
      assertEquals("result.stale", stale.get("code").getAsString());
      assertEquals(
          JsonParser.parseString("{line: 4, character: 0}"),
          stale.getAsJsonObject("range").get("start"));
      assertTrue(messages.get(2).toString().contains("study Köln"));
      assertTrue(messages.get(3).get("result").isJsonNull());
    } finally {
      process.destroyForcibly();
    }
  }

  private static void send(OutputStream in, String members) throws IOException {
    byte[] body =
        JsonParser.parseString("{jsonrpc: '2.0', " + members + "}").toString().getBytes(UTF_8);
    in.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    in.write(body);
    in.flush();
  }

  /** Fails on any byte outside a message. */
  private static List<JsonObject> messages(byte[] output) {
    List<JsonObject> messages = new ArrayList<>();
    Matcher header = HEADER.matcher(new String(output, StandardCharsets.ISO_8859_1));
    int next = 0;
    while (next < output.length) {
      assertTrue(header.region(next, output.length).lookingAt());
      int length = Integer.parseInt(header.group(1));
      messages.add(
          JsonParser.parseString(new String(output, header.end(), length, UTF_8))
              .getAsJsonObject());
      next = header.end() + length;
    }
    return messages;
  }
}
