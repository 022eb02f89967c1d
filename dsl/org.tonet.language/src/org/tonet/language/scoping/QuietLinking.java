package org.tonet.language.scoping;

import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.jspecify.annotations.Nullable;

/**
 * Leaves unknown names to validation, which suggests the nearest, stops at a limit, and does not
 * report every node of a network that is itself unknown.
 */
public class QuietLinking extends LinkingDiagnosticMessageProvider {
  @Override
  public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    return null;
  }
}
