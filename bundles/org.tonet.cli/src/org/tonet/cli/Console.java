package org.tonet.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.tonet.report.Printable;

/** Standard output and error, in UTF-8. No control character in a text reaches them raw. */
final class Console {
  private static final String ERASE_LINE = "\r\u001b[K";

  private final OutputStream out;
  private final OutputStream err;
  private final boolean terminal;
  private boolean showsStatus;
  private int outputStatus = ExitStatus.DONE;

  /**
   * @param terminal whether standard error is a terminal
   */
  Console(OutputStream out, OutputStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  /** Standard output as it is, for a command that speaks a protocol there and prints nothing. */
  OutputStream rawOutput() {
    return out;
  }

  boolean isTerminal() {
    return terminal;
  }

  /** {@link ExitStatus#DONE} while standard output takes what is printed. */
  synchronized int outputStatus() {
    return outputStatus;
  }

  synchronized void print(String text) {
    clearStatus();
    if (outputStatus != ExitStatus.DONE) {
      return;
    }
    try {
      write(out, Printable.text(text));
    } catch (IOException e) {
      // Java tells a closed pipe from a full disk by its message alone.
      boolean closed = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      outputStatus = closed ? ExitStatus.CLOSED_PIPE : ExitStatus.BAD_INPUT;
      if (!closed) {
        tell("tonet: cannot write the output: " + e.getMessage());
      }
    }
  }

  /** Writes a message and a line end to standard error. */
  synchronized void tell(String message) {
    clearStatus();
    writeError(Printable.text(message.stripTrailing()) + "\n");
  }

  /** Shows a line on the terminal, until the next output of any kind replaces it. */
  synchronized void showStatus(String line) {
    showsStatus = true;
    // With wrapping off, a line that is too long for the window stays one line.
    writeError(ERASE_LINE + "\u001b[?7l" + Printable.line(line) + "\u001b[?7h");
  }

  synchronized void clearStatus() {
    if (showsStatus) {
      showsStatus = false;
      writeError(ERASE_LINE);
    }
  }

  private void writeError(String text) {
    try {
      write(err, text);
    } catch (IOException e) {
      showsStatus = false; // There is nowhere left to say so.
    }
  }

  private static void write(OutputStream stream, String text) throws IOException {
    stream.write(text.getBytes(StandardCharsets.UTF_8));
    stream.flush();
  }
}
