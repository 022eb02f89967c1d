package org.tonet.language.edit;

/** An edit was not made. The message tells the user why, in a sentence. */
public final class EditRefusedException extends Exception {
  private static final long serialVersionUID = 1;

  /** Makes a sentence of a reason that is worded like a diagnostic. */
  public EditRefusedException(String reason) {
    super(
        Character.toUpperCase(reason.charAt(0))
            + reason.substring(1)
            + (reason.endsWith("?") ? "" : "."));
  }
}
