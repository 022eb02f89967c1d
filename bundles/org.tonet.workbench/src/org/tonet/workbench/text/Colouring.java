package org.tonet.workbench.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Highlight;
import org.tonet.workbench.Tint;

/** Colours the text. A change repaints only the highlights that it alters. */
public final class Colouring extends PresentationReconciler {
  private static final Map<Highlight.Kind, Tint> TINTS =
      Map.of(
          Highlight.Kind.KEYWORD, Tint.ACCENT,
          Highlight.Kind.CONSTANT, Tint.VIOLET,
          Highlight.Kind.NUMBER, Tint.TEAL,
          Highlight.Kind.UNIT, Tint.TEAL,
          Highlight.Kind.STRING, Tint.ALERT,
          Highlight.Kind.COMMENT, Tint.MUTED,
          Highlight.Kind.FIELD, Tint.GOLD);

  public Colouring() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  private static final class Painter implements IPresentationDamager, IPresentationRepairer {
    private List<Highlight> highlights = List.of();
    private Optional<IDocument> document = Optional.empty();
    private long stamp;

    @Override
    public void setDocument(@Nullable IDocument next) {
      if (!document.equals(Optional.ofNullable(next))) {
        document = Optional.ofNullable(next);
        document.ifPresent(this::read);
      }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
      List<Highlight> before = highlights;
      read(event.getDocument());
      int inserted = event.getText() == null ? 0 : event.getText().length();
      int shift = inserted - event.getLength();
      int common = Math.min(before.size(), highlights.size());
      int head = 0;
      while (head < common && before.get(head).equals(highlights.get(head))) {
        head++;
      }
      int tail = 0;
      while (tail < common - head
          && isShifted(fromEnd(before, tail), fromEnd(highlights, tail), shift)) {
        tail++;
      }
      int start =
          Math.min(event.getOffset(), head == 0 ? 0 : highlights.get(head - 1).region().end());
      int end =
          tail == 0
              ? event.getDocument().getLength()
              : fromEnd(highlights, tail - 1).region().start();
      return new org.eclipse.jface.text.Region(
          start, Math.max(end, event.getOffset() + inserted) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      document.filter(text -> stampOf(text) != stamp).ifPresent(this::read);
      int done = damage.getOffset();
      int end = done + damage.getLength();
      for (Highlight highlight : highlights) {
        int from = Math.max(done, highlight.region().start());
        int to = Math.min(end, highlight.region().end());
        if (from < to) {
          presentation.addStyleRange(style(highlight.kind(), from, to));
        }
      }
      presentation.setDefaultStyleRange(new StyleRange(done, end - done, null, null));
    }

    private void read(IDocument text) {
      highlights = EditorServices.highlights(text.get());
      stamp = stampOf(text);
    }

    private static long stampOf(IDocument text) {
      return ((IDocumentExtension4) text).getModificationStamp();
    }

    private static Highlight fromEnd(List<Highlight> highlights, int index) {
      return highlights.get(highlights.size() - 1 - index);
    }

    private static boolean isShifted(Highlight old, Highlight fresh, int shift) {
      return old.kind() == fresh.kind()
          && old.region().start() + shift == fresh.region().start()
          && old.region().length() == fresh.region().length();
    }

    private static StyleRange style(Highlight.Kind kind, int start, int end) {
      int weight = kind == Highlight.Kind.NAME ? SWT.BOLD : SWT.NORMAL;
      return new StyleRange(
          start, end - start, TINTS.getOrDefault(kind, Tint.INK).color(), null, weight);
    }
  }
}
