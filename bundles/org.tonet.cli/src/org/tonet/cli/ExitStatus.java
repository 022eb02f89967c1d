package org.tonet.cli;

/** The statuses of the process. Where several apply, the greatest wins. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int INTERRUPTED = 130;

  /** What a shell reports of any program whose reader has left. */
  static final int CLOSED_PIPE = 141;

  private ExitStatus() {}
}
