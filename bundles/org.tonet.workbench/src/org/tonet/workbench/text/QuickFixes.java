package org.tonet.workbench.text;

import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.QuickFix;
import org.tonet.language.snapshot.Snapshot;
import org.tonet.language.text.Lines;
import org.tonet.workbench.Icon;
import org.tonet.workbench.document.Documents;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;

/** Offers the corrections for the findings in the caret's line. */
public final class QuickFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    return OpenFiles.of(context.getSourceViewer().getDocument()).map(OpenFile::now).stream()
        .flatMap(snapshot -> fixes(snapshot, context.getOffset()))
        .toArray(ICompletionProposal[]::new);
  }

  private static Stream<Correction> fixes(Snapshot snapshot, int offset) {
    int start = Lines.start(snapshot.text(), offset);
    int end = Lines.end(snapshot.text(), offset);
    return snapshot.findings().stream()
        .filter(finding -> finding.region().start() <= end && start <= finding.region().end())
        .flatMap(finding -> EditorServices.quickFixes(snapshot, finding).stream())
        .map(fix -> new Correction(snapshot.text(), fix));
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return true;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Correction(String text, QuickFix fix) implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      if (document.get().equals(text)) {
        Documents.replace(document, fix.replacements());
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public Image getImage() {
      return Icon.APPLY.image();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
