package org.tonet.workbench.text;

import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Proposal;
import org.tonet.workbench.Icon;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;

/** Proposes what fits at the caret. The generic editor asks on a background thread. */
public final class Completions implements IContentAssistProcessor {
  private static final Map<Proposal.Kind, Icon> ICONS =
      Map.of(
          Proposal.Kind.NODE, Icon.NODE,
          Proposal.Kind.NETWORK, Icon.NETWORK,
          Proposal.Kind.TRAFFIC, Icon.TRAFFIC,
          Proposal.Kind.FILE, Icon.FILE,
          Proposal.Kind.FOLDER, Icon.FOLDER,
          Proposal.Kind.TEMPLATE, Icon.NEW);

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return OpenFiles.of(viewer.getDocument())
        .map(OpenFile::now)
        .filter(snapshot -> offset <= snapshot.text().length())
        .stream()
        .flatMap(snapshot -> EditorServices.complete(snapshot, offset).stream())
        .map(
            proposal ->
                new Insertion(proposal, offset, ICONS.getOrDefault(proposal.kind(), Icon.WORD)))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
