package org.tonet.language.ide.server;

import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the client's workspace folders, and the files that change on disk. */
final class FolderService implements WorkspaceService {
  private final Session session;
  private final Documents documents;
  private final Publisher publisher;

  FolderService(Session session, Documents documents, Publisher publisher) {
    this.session = session;
    this.documents = documents;
    this.publisher = publisher;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    session.notice(publisher::diskChanged);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    session.notice(
        () -> {
          params.getEvent().getRemoved().forEach(folder -> documents.removeFolder(folder.getUri()));
          params.getEvent().getAdded().forEach(folder -> documents.addFolder(folder.getUri()));
        });
  }
}
