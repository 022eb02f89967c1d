package org.tonet.workbench.text;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Hover;
import org.tonet.workbench.Tint;
import org.tonet.workbench.document.OpenFiles;

/** Tells about what is under the mouse, such as a link's length or a node's degree. */
public final class TextHover implements ITextHover, ITextHoverExtension {
  @Override
  public @Nullable IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return hover(viewer, offset).map(hover -> Regions.of(hover.region())).orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return hover(viewer, region.getOffset())
        .map(hover -> hover.title() + "\n" + String.join("\n", hover.lines()))
        .map(String::strip)
        .orElse(null);
  }

  /** Plain text, so that no name is taken for markup. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> {
      DefaultInformationControl control =
          new DefaultInformationControl(parent, (String) null, null);
      control.setBackgroundColor(Tint.RULE.color());
      return control;
    };
  }

  private static Optional<Hover> hover(ITextViewer viewer, int offset) {
    return OpenFiles.of(viewer.getDocument())
        .flatMap(file -> file.latest().filter(file::isCurrent))
        .flatMap(snapshot -> EditorServices.hover(snapshot, offset));
  }
}
