package org.tonet.language.ide.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.tonet.language.snapshot.Snapshot;

/** Speaks the protocol byte by byte to a server in this process. Its JSON may use single quotes. */
final class Client implements AutoCloseable {
  private final OutputStream out;
  private final InputStream in;
  private final List<Throwable> faults = Collections.synchronizedList(new ArrayList<>());
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final List<JsonObject> unread = new ArrayList<>();
  private int requests;

  Client() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    out = Channels.newOutputStream(up.sink());
    in = new BufferedInputStream(Channels.newInputStream(down.source()));
    new Thread(
            () ->
                status.complete(
                    LanguageServers.serve(
                        Channels.newInputStream(up.source()),
                        Channels.newOutputStream(down.sink()),
                        Snapshot::findings,
                        faults::add)))
        .start();
  }

  static JsonElement json(String text) {
    return JsonParser.parseString(text);
  }

  void tell(String method, String params) throws IOException {
    send("{jsonrpc: '2.0', method: '" + method + "', params: " + params + "}");
  }

  JsonObject response(String method, String params) throws IOException {
    int id = ++requests;
    send("{jsonrpc: '2.0', id: " + id + ", method: '" + method + "', params: " + params + "}");
    return await(message -> !message.has("method") && message.get("id").getAsInt() == id);
  }

  JsonElement ask(String method, String params) throws IOException {
    JsonObject response = response(method, params);
    assertTrue(response.has("result"), response::toString);
    return response.get("result");
  }

  /** The codes in the next diagnostics of a text. */
  List<String> diagnostics(String uri) throws IOException {
    return await(
            message ->
                message.has("method")
                    && message.getAsJsonObject("params").get("uri").getAsString().equals(uri))
        .getAsJsonObject("params")
        .getAsJsonArray("diagnostics")
        .asList()
        .stream()
        .map(found -> found.getAsJsonObject().get("code").getAsString())
        .toList();
  }

  int exitStatus() {
    return status.join();
  }

  @Override
  public void close() throws IOException {
    out.close();
    exitStatus();
    assertEquals(List.of(), faults);
  }

  private void send(String message) throws IOException {
    byte[] body = json(message).toString().getBytes(UTF_8);
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    out.write(body);
  }

  private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
    while (unread.stream().noneMatch(wanted)) {
      StringBuilder header = new StringBuilder();
      while (!header.toString().endsWith("\r\n\r\n")) {
        header.appendCodePoint(in.read());
      }
      int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
      unread.add(json(new String(in.readNBytes(length), UTF_8)).getAsJsonObject());
    }
    JsonObject message = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(message);
    return message;
  }
}
