package org.tonet.language.text;

/** Bytes that cannot be taken as the text of a model. */
public final class NotTextException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  NotTextException(String code, String message, String fix) {
    super(message);
    problem = new Problem(code, 0, 0, message, fix);
  }

  public Problem problem() {
    return problem;
  }
}
