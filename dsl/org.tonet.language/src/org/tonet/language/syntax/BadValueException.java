package org.tonet.language.syntax;

import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;

/** A token that has the shape of a value but is none, with the likely fix. */
final class BadValueException extends ValueConverterException {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String fix;

  BadValueException(String code, String message, String fix) {
    super(message, null, null);
    this.code = code;
    this.fix = fix;
  }

  SyntaxErrorMessage toMessage() {
    return new SyntaxErrorMessage(getMessage(), code, new String[] {fix});
  }
}
