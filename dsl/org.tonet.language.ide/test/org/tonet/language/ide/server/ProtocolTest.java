package org.tonet.language.ide.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tonet.language.ide.server.Client.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ProtocolTest {
  private static final String BASE =
      "network Net {\r\n  node A  node \"😀 B\"  link A -- \"😀 B\" length 5 km\r\n}\r\n";
  private static final String TOP = "import \"my base.tonet\"\nstudy S: outage on Net { fail A }\n";

  @TempDir Path folder;
  private Client client;
  private String base;
  private String top;

  @BeforeEach
  void connect() throws IOException {
    folder = folder.toRealPath();
    base = Files.writeString(folder.resolve("my base.tonet"), BASE).toUri().toString();
    top = Files.writeString(folder.resolve("top.tonet"), TOP).toUri().toString();
    client = new Client();
  }

  @AfterEach
  void disconnect() throws IOException {
    client.close();
  }

  private void start(String more) throws IOException {
    client.ask(
        "initialize",
        "{processId: null, capabilities: {textDocument: {completion: {completionItem: {snippetSupport: true}}}}"
            + more
            + "}");
    client.tell("initialized", "{}");
  }

  private List<String> open(String uri, String text) throws IOException {
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: '"
            + uri
            + "', languageId: 'tonet', version: 1, text: "
            + new JsonPrimitive(text)
            + "}}");
    return client.diagnostics(uri);
  }

  private JsonElement ask(String method, String uri, String more) throws IOException {
    return client.ask("textDocument/" + method, about(uri, more));
  }

  private static String about(String uri, String more) {
    return "{textDocument: {uri: '" + uri + "', version: 2}" + more + "}";
  }

  private static String at(int line, int column) {
    return ", position: {line: " + line + ", character: " + column + "}";
  }

  private static String range(int line, int from, int to) {
    return "{start: {line: %d, character: %d}, end: {line: %d, character: %d}}"
        .formatted(line, from, line, to);
  }

  private static int errorCode(JsonObject response) {
    return response.getAsJsonObject("error").get("code").getAsInt();
  }

  @Test
  void followsTheLifeCycle() throws IOException {
    assertEquals(-32002, errorCode(client.response("textDocument/hover", about(top, at(0, 0)))));
    start("");
    assertTrue(client.ask("shutdown", "null").isJsonNull());
    assertEquals(-32600, errorCode(client.response("textDocument/hover", about(top, at(0, 0)))));
    client.tell("exit", "null");
    assertEquals(0, client.exitStatus());
  }

  @Test
  void endsWithItsInput() throws IOException {
    start("");
    client.close();
    assertEquals(1, client.exitStatus());
  }

  @Test
  void diagnosesAFileWhenAnImportedOneChanges() throws IOException {
    start("");
    assertEquals(List.of(), open(top, TOP));
    assertEquals(List.of(), open(base, BASE));

    client.tell(
        "textDocument/didChange",
        about(base, ", contentChanges: [{range: " + range(0, 8, 11) + ", text: 'Other'}]"));
    assertEquals(List.of("name.unknown"), client.diagnostics(top));
    client.tell("textDocument/didClose", about(base, ""));
    assertEquals(List.of(), client.diagnostics(top));

    Files.writeString(folder.resolve("my base.tonet"), "network {");
    client.tell("workspace/didChangeWatchedFiles", "{changes: [{uri: '" + base + "', type: 2}]}");
    assertEquals(List.of("import.broken"), client.diagnostics(top));
  }

  @Test
  void navigatesAndRenamesWithoutAWorkspace() throws IOException {
    start(", rootUri: null");
    open(top, TOP);
    assertEquals(
        json("[{uri: '" + base + "', range: " + range(1, 7, 8) + "}]"),
        ask("definition", top, at(1, 30)));
    assertEquals(
        2,
        ask("references", top, at(1, 30) + ", context: {includeDeclaration: false}")
            .getAsJsonArray()
            .size());
    assertEquals(
        json("{range: " + range(1, 30, 31) + ", placeholder: 'A'}"),
        ask("prepareRename", top, at(1, 30)));
    assertEquals(
        json(
            "{changes: {'%s': [{range: %s, newText: 'Z'}], '%s': [{range: %s, newText: 'Z'}, {range: %s, newText: 'Z'}]}}"
                .formatted(top, range(1, 30, 31), base, range(1, 7, 8), range(1, 28, 29))),
        ask("rename", top, at(1, 30) + ", newName: 'Z'"));
    assertEquals(
        -32803,
        errorCode(
            client.response("textDocument/rename", about(top, at(1, 30) + ", newName: '😀 B'"))));
  }

  @Test
  void renamesInClosedFilesOfTheWorkspace() throws IOException {
    Path deep =
        Files.writeString(
            Files.createDirectory(folder.resolve("deep")).resolve("d.tonet"),
            TOP.replace("\"my", "\"../my"));
    start(", rootUri: '" + folder.toUri() + "'");
    open(base, BASE);
    assertEquals(
        Set.of(base, top, deep.toUri().toString()),
        ask("rename", base, at(0, 9) + ", newName: 'West'")
            .getAsJsonObject()
            .getAsJsonObject("changes")
            .keySet());
  }

  @Test
  void servesATextThatIsNoFile() throws IOException {
    String uri = "untitled:Untitled-1";
    start("");
    assertEquals(List.of("name.unknown"), open(uri, "network N {node Bonn  forbid Bonn -- Bon}\n"));

    JsonObject fix =
        ask("codeAction", uri, ", range: " + range(0, 38, 38) + ", context: {diagnostics: []}")
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertEquals(
        json("{changes: {'" + uri + "': [{range: " + range(0, 37, 40) + ", newText: 'Bonn'}]}}"),
        fix.get("edit"));
    assertTrue(
        ask("completion", uri, at(1, 0))
            .toString()
            .contains("study ${1:Outage}: outage on ${2:N} {\\n  fail ${3:Bonn}\\n}"));
    assertTrue(ask("hover", uri, at(0, 17)).toString().contains("Degree 0"));
    assertTrue(ask("hover", uri, at(99, 99)).isJsonNull());
    assertEquals(
        json("{range: " + range(0, 11, 11) + ", newText: ' '}"),
        ask("formatting", uri, ", options: {tabSize: 2, insertSpaces: true}")
            .getAsJsonArray()
            .get(0));
  }

  @Test
  void describesTheStructure() throws IOException {
    start("");
    open(top, "/* a\r\nb */ network N {\n}");
    assertEquals(
        json("{data: [0,0,4,5,0, 1,0,4,5,0, 0,5,7,0,0, 0,8,1,7,0]}"),
        ask("semanticTokens/full", top, ""));
    assertEquals(
        json("[{startLine: 0, endLine: 1, kind: 'comment'}, {startLine: 1, endLine: 2}]"),
        ask("foldingRange", top, ""));
    assertEquals(
        json(range(1, 13, 14)),
        ask("documentSymbol", top, "")
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject()
            .get("selectionRange"));
  }
}
