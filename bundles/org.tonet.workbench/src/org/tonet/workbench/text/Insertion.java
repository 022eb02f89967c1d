package org.tonet.workbench.text;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.Proposal;
import org.tonet.language.text.Region;
import org.tonet.language.text.Replacement;
import org.tonet.workbench.Icon;
import org.tonet.workbench.document.Documents;

/** A proposal in the list. It narrows as the user types on, and Tab steps through its fields. */
final class Insertion
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int askedAt;
  private final Icon icon;
  private Point selection = new Point(0, 0);

  Insertion(Proposal proposal, int askedAt, Icon icon) {
    this.proposal = proposal;
    this.askedAt = askedAt;
    this.icon = icon;
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int start = proposal.region().start();
    if (offset <= askedAt) {
      return offset == askedAt;
    }
    String typed =
        document.get().substring(start, offset).replace("\"", "").toLowerCase(Locale.ROOT);
    return Stream.of(proposal.label(), proposal.text())
        .anyMatch(text -> text.replace("\"", "").toLowerCase(Locale.ROOT).startsWith(typed));
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    insert(viewer.getDocument(), offset);
    if (!proposal.fields().isEmpty()) {
      stepThroughFields(viewer);
    }
  }

  @Override
  public void apply(IDocument document) {
    insert(document, askedAt);
  }

  private void insert(IDocument document, int caret) {
    int start = proposal.region().start();
    int end = Math.max(start, proposal.region().end() + caret - askedAt);
    Documents.replace(document, List.of(new Replacement(start, end, proposal.text())));
    selection = new Point(start + proposal.text().length(), 0);
  }

  private void stepThroughFields(ITextViewer viewer) {
    try {
      LinkedModeModel model = new LinkedModeModel();
      for (Region field : proposal.fields()) {
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(
            new LinkedPosition(
                viewer.getDocument(), proposal.region().start() + field.start(), field.length()));
        model.addGroup(group);
      }
      model.forceInstall();
      LinkedModeUI stepping = new EditorLinkedModeUI(model, viewer);
      stepping.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
      stepping.enter();
      selection =
          new Point(
              stepping.getSelectedRegion().getOffset(), stepping.getSelectedRegion().getLength());
    } catch (BadLocationException e) {
      throw new IllegalStateException("A field lies outside its proposal", e);
    }
  }

  @Override
  public Point getSelection(IDocument document) {
    return selection;
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public Image getImage() {
    return icon.image();
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
