package org.tonet.workbench.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.model.Result;
import org.tonet.workbench.Ui;

/** Starts and stops studies. Call it on the UI thread. */
public final class Runs {
  private static final Map<StudyJob, Activity> ACTIVE = new ConcurrentHashMap<>();
  private static final ListenerList<Listener> LISTENERS = new ListenerList<>();

  private Runs() {}

  /** Hears of runs, on the UI thread. */
  public interface Listener {
    /** A study of the file has started, ended or gained a result that is not in the text yet. */
    void changed(Path file);

    /** New results of the study have gone into the text. */
    void written(Path file, String study);
  }

  private record Activity(Path file, List<String> studies, String progress) {}

  public static void addListener(Listener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Listener listener) {
    LISTENERS.remove(listener);
  }

  /** Runs those of the studies that are not running yet, and then writes their results. */
  public static void start(Snapshot snapshot, List<String> studies) {
    Path file = snapshot.path();
    List<String> idle = studies.stream().filter(study -> !isRunning(file, study)).toList();
    if (idle.isEmpty()) {
      return;
    }
    StudyJob job = new StudyJob(snapshot, idle);
    ACTIVE.put(job, new Activity(file, idle, job.getName()));
    job.addJobChangeListener(IJobChangeListener.onDone(event -> Ui.later(() -> end(job))));
    job.schedule();
    changed(file);
  }

  public static boolean isRunning(Path file, String study) {
    return activities(file).anyMatch(activity -> activity.studies().contains(study));
  }

  public static boolean anyRunning() {
    return !ACTIVE.isEmpty();
  }

  /** What is being solved for the file, and how far it has come. */
  public static Optional<String> progress(Path file) {
    return activities(file).map(Activity::progress).findFirst();
  }

  public static void stopAll() {
    ACTIVE.keySet().forEach(Job::cancel);
  }

  /** Sends the results of a file that was renamed, or saved under another name, after it. */
  public static void follow(Path from, Path to) {
    ACTIVE.replaceAll(
        (job, old) ->
            old.file().equals(from) ? new Activity(to, old.studies(), old.progress()) : old);
    Unwritten.move(from, to);
  }

  /** Asks before work is lost, and tells whether to quit. */
  public static boolean confirmQuit(Shell shell) {
    if (!anyRunning() && Unwritten.isEmpty()) {
      return true;
    }
    String risk =
        anyRunning()
            ? "A study is still running. To keep its best result so far, stop it first."
            : "Some results are not in their file yet. The Results view says why.";
    int answer =
        MessageDialog.open(
            MessageDialog.WARNING, shell, "Quit", risk, SWT.NONE, "Go Back", "Quit Anyway");
    if (answer == 1) {
      stopAll();
    }
    return answer == 1;
  }

  /** For any thread. */
  static void progress(StudyJob job, String words) {
    ACTIVE.computeIfPresent(job, (key, old) -> new Activity(old.file(), old.studies(), words));
  }

  /** Takes all the results that a study has so far. For any thread. */
  static void deliver(StudyJob job, String study, List<Result> results) {
    Ui.later(() -> Unwritten.put(Objects.requireNonNull(ACTIVE.get(job)).file(), study, results));
  }

  static void changed(Path file) {
    LISTENERS.forEach(listener -> listener.changed(file));
  }

  static void written(Path file, String study) {
    LISTENERS.forEach(listener -> listener.written(file, study));
  }

  private static Stream<Activity> activities(Path file) {
    return ACTIVE.values().stream().filter(activity -> activity.file().equals(file));
  }

  private static void end(StudyJob job) {
    Path file = Objects.requireNonNull(ACTIVE.remove(job)).file();
    Unwritten.write(file);
    changed(file);
    if (!job.complaints().isEmpty()) {
      Ui.refuse("Run", String.join("\n\n", job.complaints()));
    }
  }
}
