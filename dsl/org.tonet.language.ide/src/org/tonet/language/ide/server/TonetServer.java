package org.tonet.language.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;
import org.tonet.language.TonetStandaloneSetup;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;

/** The life of one connection, from {@code initialize} to {@code exit}. */
final class TonetServer implements LanguageServer {
  private final Session session;
  private final Documents documents = new Documents();
  private final TextService texts;
  private final FolderService folders;
  private @Nullable LanguageClient client;
  private boolean clientWatchesFiles;

  TonetServer(Session session, Function<Snapshot, List<Finding>> check) {
    this.session = session;
    Publisher publisher =
        new Publisher(session, documents, check, found -> client().publishDiagnostics(found));
    texts = new TextService(session, documents, publisher);
    folders = new FolderService(session, documents, publisher);
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    return session.request(
        Session.State.NEW,
        Session.State.RUNNING,
        () -> {
          folderUris(params).forEach(documents::addFolder);
          texts.useSnippets(Capabilities.takesSnippets(params));
          clientWatchesFiles = Capabilities.watchesFiles(params);
          return new InitializeResult(Capabilities.ofServer(), new ServerInfo("tonet"));
        });
  }

  @Override
  public void initialized(InitializedParams params) {
    session.notice(
        () -> {
          if (clientWatchesFiles) {
            watchFiles();
          }
          // Loads the language while the user is still reading.
          TonetStandaloneSetup.injector();
        });
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    return session.request(Session.State.RUNNING, Session.State.SHUT_DOWN, () -> null);
  }

  @Override
  public void exit() {
    session.exit();
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server writes no trace.
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return texts;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return folders;
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client);
  }

  private void watchFiles() {
    FileSystemWatcher watcher = new FileSystemWatcher(Either.forLeft("**/*.tonet"));
    Registration registration =
        new Registration(
            "tonet-files",
            "workspace/didChangeWatchedFiles",
            new DidChangeWatchedFilesRegistrationOptions(List.of(watcher)));
    // If the client declines, changes on disk are noticed at the next edit.
    client()
        .registerCapability(new RegistrationParams(List.of(registration)))
        .exceptionally(declined -> null);
  }

  /** Many clients still name their one folder by the deprecated rootUri alone. */
  private static List<String> folderUris(InitializeParams params) {
    return params.getWorkspaceFolders() != null
        ? params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList()
        : Stream.ofNullable(params.getRootUri()).toList();
  }
}
