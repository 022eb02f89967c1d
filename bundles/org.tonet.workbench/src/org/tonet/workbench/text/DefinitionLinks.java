package org.tonet.workbench.text;

import java.nio.file.Path;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.tonet.language.ide.Definition;
import org.tonet.language.ide.EditorServices;
import org.tonet.language.ide.Occurrence;
import org.tonet.workbench.document.OpenFile;
import org.tonet.workbench.document.OpenFiles;
import org.tonet.workbench.files.Opener;

/** Leads from a name to its declaration, and from an import to its file. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    return OpenFiles.of(viewer.getDocument())
        .flatMap(file -> EditorServices.definition(file.now(), region.getOffset()))
        .map(definition -> new IHyperlink[] {new Jump(definition)})
        .orElse(null);
  }

  private record Jump(Definition definition) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return Regions.of(definition.origin());
    }

    @Override
    public String getTypeLabel() {
      return "Definition";
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Definition";
    }

    @Override
    public void open() {
      Occurrence target = definition.target();
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      Path file = OpenFiles.of(target.file()).map(OpenFile::path).orElse(target.file());
      if (Opener.open(page, file).orElse(null) instanceof ITextEditor editor) {
        editor.selectAndReveal(target.region().start(), target.region().length());
      }
    }
  }
}
