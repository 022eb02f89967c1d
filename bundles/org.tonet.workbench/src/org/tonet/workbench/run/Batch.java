package org.tonet.workbench.run;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.tonet.language.RefusedException;
import org.tonet.language.edit.Edit;
import org.tonet.language.edit.EditRefusedException;
import org.tonet.language.edit.EditService;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.NotTextException;
import org.tonet.language.text.Replacement;
import org.tonet.model.Result;
import org.tonet.model.Study;
import org.tonet.model.TonetFile;
import org.tonet.model.query.Studies;
import org.tonet.studies.Plan;
import org.tonet.studies.problem.StudyException;

/** Results that go into a file as one edit. Those whose study is gone are left out. */
final class Batch {
  private final Map<String, List<Result>> byStudy;
  private volatile Map<String, List<Result>> taken = Map.of();

  Batch(Map<String, List<Result>> byStudy) {
    this.byStudy = byStudy;
  }

  List<Replacement> plan(Snapshot snapshot) throws EditRefusedException {
    if (snapshot.hasSyntaxError()) {
      throw new EditRefusedException("the text has a syntax error");
    }
    return EditService.plan(snapshot, new Edit.WriteResults(take(snapshot.model())));
  }

  void writeToDisk(Path file) {
    try {
      DiskFiles.update(file, bytes -> edited(file, bytes));
      for (IFile resource :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        resource.refreshLocal(IResource.DEPTH_ZERO, null);
      }
    } catch (RefusedException e) {
      throw new CompletionException(new EditRefusedException(e.diagnostics().get(0).message()));
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** What the last plan wrote. */
  Map<String, List<Result>> taken() {
    return taken;
  }

  Optional<String> missingStudy() {
    return byStudy.keySet().stream()
        .filter(study -> !taken.containsKey(study))
        .findFirst()
        .map(study -> "The file no longer has a study '" + study + "'.");
  }

  private byte[] edited(Path file, byte[] bytes) {
    try {
      Encoding encoding = Encoding.of(bytes);
      String text = encoding.decode(bytes);
      Snapshot snapshot = Snapshot.of(file, text);
      // On disk there is no undo, and the run may have been of text that was never saved.
      if (snapshot.isRunnable()
          && Studies.in(snapshot.model()).stream()
              .anyMatch(study -> wouldOutdate(study, snapshot.model()))) {
        throw new EditRefusedException("they are stale, and would replace current ones");
      }
      return encoding.encode(Replacement.apply(text, plan(snapshot)));
    } catch (NotTextException e) {
      throw new CompletionException(new EditRefusedException(e.problem().message()));
    } catch (EditRefusedException e) {
      throw new CompletionException(e);
    }
  }

  private boolean wouldOutdate(Study study, TonetFile model) {
    List<Result> arriving = byStudy.get(study.getName());
    if (arriving == null) {
      return false;
    }
    try {
      Plan plan = new Plan(study);
      List<Result> stored = Studies.results(model, study.getName());
      return !plan.stale(arriving).isEmpty() && plan.stale(stored).size() < stored.size();
    } catch (StudyException e) {
      // A study that cannot run has no current results.
      return false;
    }
  }

  private List<Result> take(TonetFile model) {
    Map<String, List<Result>> present = new LinkedHashMap<>(byStudy);
    present.keySet().retainAll(Studies.in(model).stream().map(Study::getName).toList());
    taken = present;
    return present.values().stream().flatMap(List::stream).toList();
  }
}
