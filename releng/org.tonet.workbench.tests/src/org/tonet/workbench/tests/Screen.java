package org.tonet.workbench.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.tonet.workbench.Commands;

/** Looks at and operates the window from a test's thread. It waits for conditions, never times. */
final class Screen {
  /** Only a test that fails waits this long. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private Screen() {}

  interface Step {
    void run() throws Exception;
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static <T> T read(Callable<T> query) {
    FutureTask<T> task = new FutureTask<>(query);
    PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  static void act(Step step) {
    read(
        () -> {
          step.run();
          return true;
        });
  }

  static void await(String what, Callable<Boolean> condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!read(condition)) {
      if (Instant.now().isAfter(deadline)) {
        fail("Never happened: " + what + ". The window says " + read(Screen::words));
      }
      LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
    }
  }

  /** Waits until a label, link or table shows the words. */
  static void awaitWords(String words) {
    await("'" + words + "' shows", () -> words().stream().anyMatch(shown -> shown.contains(words)));
  }

  /** Runs a command as its menu item does. */
  static void command(String name) {
    act(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(Commands.id(name), null));
  }

  static Shell dialog(String title) {
    Callable<Optional<Shell>> search =
        () ->
            shells()
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .findFirst();
    await("the dialog " + title + " opens", () -> search.call().isPresent());
    return read(search).orElseThrow();
  }

  /** Types into the field after a label, and presses Enter there if asked to. */
  static Text fill(Composite within, String label, String value) {
    return read(
        () -> {
          Text field =
              (Text)
                  controls(within)
                      .dropWhile(
                          control ->
                              !(control instanceof Label l && plain(l.getText()).startsWith(label)))
                      .filter(Text.class::isInstance)
                      .findFirst()
                      .orElseThrow();
          field.setText(value);
          return field;
        });
  }

  static void press(Shell dialog, String label) {
    act(
        () ->
            all(dialog, Button.class)
                .filter(Button::isEnabled)
                .filter(button -> plain(button.getText()).equals(label))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event()));
  }

  static <T> Stream<T> all(Control within, Class<T> type) {
    return controls(within).filter(type::isInstance).map(type::cast);
  }

  static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  static Stream<Shell> shells() {
    return Stream.of(PlatformUI.getWorkbench().getDisplay().getShells());
  }

  private static List<String> words() {
    return shells()
        .flatMap(Screen::controls)
        .filter(Control::isVisible)
        .flatMap(Screen::words)
        .filter(words -> !words.isBlank())
        .toList();
  }

  private static Stream<String> words(Control control) {
    if (control instanceof Label label) {
      return Stream.of(label.getText());
    }
    if (control instanceof Link link) {
      return Stream.of(link.getText());
    }
    if (control instanceof StyledText text && !text.getEditable()) {
      return Stream.of(text.getText());
    }
    if (control instanceof Text text) {
      return Stream.of(text.getText());
    }
    return control instanceof Tree tree
        ? Stream.of(tree.getItems())
            .map(
                item ->
                    IntStream.range(0, Math.max(1, tree.getColumnCount()))
                        .mapToObj(item::getText)
                        .collect(Collectors.joining("|")))
        : Stream.empty();
  }

  private static Stream<Control> controls(Control control) {
    return control instanceof Composite parent
        ? Stream.concat(
            Stream.of(control), Stream.of(parent.getChildren()).flatMap(Screen::controls))
        : Stream.of(control);
  }

  private static String plain(String label) {
    return label.replace("&", "");
  }
}
