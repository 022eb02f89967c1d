package org.tonet.language.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;

/** Serves the editor services by the Language Server Protocol. */
public final class LanguageServers {
  private LanguageServers() {}

  /**
   * Serves one client until it exits or its input ends.
   *
   * @param check finds the errors and warnings of a text
   * @param faults is told of internal errors, after which serving goes on
   * @return the exit status that the protocol asks for: 0 after a shutdown request, else 1
   */
  public static int serve(
      InputStream in,
      OutputStream out,
      Function<Snapshot, List<Finding>> check,
      Consumer<Throwable> faults) {
    Session session = new Session(faults);
    TonetServer server = new TonetServer(session, check);
    // The launcher's one task reads the input to its end.
    ExecutorService reader = Executors.newSingleThreadExecutor(Session.daemons("tonet-lsp-input"));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, reader, null);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    reader.execute(session::exit);
    int status = session.awaitExit();
    listening.cancel(true);
    reader.shutdown();
    return status;
  }
}
