package org.tonet.language.ide.server;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ScheduledFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;
import org.tonet.language.snapshot.Finding;
import org.tonet.language.snapshot.Snapshot;

/** Sends the diagnostics of a changed text, and of the open texts that may import it. */
final class Publisher {
  /** The pause in typing after which a text is validated. */
  private static final Duration PAUSE = Duration.ofMillis(120);

  private final Session session;
  private final Documents documents;
  private final Function<Snapshot, List<Finding>> check;
  private final Consumer<PublishDiagnosticsParams> client;
  private final Set<String> changed = new HashSet<>();
  private final Map<String, List<Finding>> published = new HashMap<>();
  private @Nullable ScheduledFuture<?> scheduled;

  Publisher(
      Session session,
      Documents documents,
      Function<Snapshot, List<Finding>> check,
      Consumer<PublishDiagnosticsParams> client) {
    this.session = session;
    this.documents = documents;
    this.check = check;
    this.client = client;
  }

  void opened(String uri) {
    changed.add(uri);
    publish();
  }

  void changed(String uri) {
    changed.add(uri);
    if (scheduled != null) {
      scheduled.cancel(false);
    }
    scheduled = session.later(PAUSE, this::publish);
  }

  void closed(String uri) {
    published.remove(uri);
    client.accept(new PublishDiagnosticsParams(uri, List.of()));
    publish();
  }

  void diskChanged() {
    documents.forgetViews();
    publish();
  }

  private void publish() {
    documents
        .all()
        .forEach(
            (uri, document) -> {
              boolean isChanged = changed.remove(uri);
              if (isChanged || document.text().contains("import")) {
                Documents.View view = documents.view(uri);
                List<Finding> findings = check.apply(view.snapshot());
                if (!findings.equals(published.put(uri, findings)) || isChanged) {
                  client.accept(
                      new PublishDiagnosticsParams(
                          uri,
                          findings.stream()
                              .map(finding -> Conversions.diagnostic(finding, view.lines()))
                              .toList(),
                          document.version()));
                }
              }
            });
  }
}
