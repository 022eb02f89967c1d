package org.tonet.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Carries Ctrl-C to a command, and keeps the process alive while the command winds up. */
final class Interruption {
  // The JVM ignores a second Ctrl-C, so a command that hangs must not be awaited for ever.
  private static final long PATIENCE_SECONDS = 20;

  private final CountDownLatch released = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile boolean held;

  /** From now on, the command has something to finish before the process may end. */
  void hold() {
    held = true;
  }

  void release() {
    released.countDown();
  }

  void request() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }

  /** For a shutdown hook. When it returns, the JVM exits with the signal's status. */
  void requestAndWait() {
    request();
    try {
      if (held && !released.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("tonet: gave up waiting for the best result so far");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
