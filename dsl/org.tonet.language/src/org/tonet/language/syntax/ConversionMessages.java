package org.tonet.language.syntax;

import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Keeps the code and the fix of a bad value. */
public class ConversionMessages extends SyntaxErrorMessageProvider {
  @Override
  public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
    return context.getValueConverterException() instanceof BadValueException bad
        ? bad.toMessage()
        : super.getSyntaxErrorMessage(context);
  }
}
