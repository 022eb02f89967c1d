package org.tonet.workbench.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.FileDocumentProvider;
import org.tonet.language.RefusedException;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.NotTextException;
import org.tonet.workbench.Ui;
import org.tonet.workbench.files.Folders;

/**
 * Reads and writes files as the command line does: the encoding is told from the bytes and kept,
 * text that cannot be decoded is refused rather than garbled, and a save replaces the file in one
 * step.
 */
public final class TonetDocumentProvider extends FileDocumentProvider {
  /** Shared, so that two editors on one file have one document. */
  public static final TonetDocumentProvider INSTANCE = new TonetDocumentProvider();

  private final Map<Object, Encoding> encodings = new ConcurrentHashMap<>();

  private TonetDocumentProvider() {}

  public Encoding encoding(Object input) {
    return encodings.getOrDefault(input, Encoding.UTF_8);
  }

  /** Makes the next save use UTF-8. */
  public void switchToUtf8(Object input) {
    encodings.put(input, Encoding.UTF_8);
  }

  @Override
  protected boolean setDocumentContent(IDocument document, IEditorInput input, String ignored)
      throws CoreException {
    if (!(input instanceof IFileEditorInput file)) {
      return false;
    }
    try {
      byte[] bytes = DiskFiles.read(Folders.path(file.getFile()));
      Encoding encoding = Encoding.of(bytes);
      document.set(encoding.decode(bytes));
      encodings.put(input, encoding);
      return true;
    } catch (RefusedException e) {
      throw failure(Ui.explain(e));
    } catch (NotTextException e) {
      throw failure(Ui.sentences(e.problem().message(), e.problem().fix()));
    }
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
      throws CoreException {
    IFile file = ((IFileEditorInput) input).getFile();
    FileInfo info = (FileInfo) getElementInfo(input);
    if (!overwrite && Files.exists(Folders.path(file))) {
      checkSynchronizationState(info.fModificationStamp, file);
    }
    write(Folders.path(file), encoding(input).encode(document.get()));
    file.refreshLocal(IResource.DEPTH_ZERO, monitor);
    info.fModificationStamp = computeModificationStamp(file);
  }

  /**
   * The workspace follows the disk by itself, so its being in step says nothing of the document.
   * Only a document that is out of step makes the editor offer to reload or to overwrite.
   */
  @Override
  public boolean isSynchronized(Object input) {
    return super.isSynchronized(input)
        && (isDeleted(input) || getSynchronizationStamp(input) == getModificationStamp(input));
  }

  /** A save ends with a refresh, which needs the folder. */
  @Override
  protected ISchedulingRule getSaveRule(Object input) {
    return getRefreshRule(input);
  }

  /** Replaces or creates a file. */
  public static void write(Path file, byte[] content) throws CoreException {
    try {
      if (Files.exists(file)) {
        DiskFiles.update(file, before -> content);
      } else {
        Files.createDirectories(file.resolveSibling(""));
        Files.write(file, content);
      }
    } catch (RefusedException e) {
      throw failure(Ui.explain(e));
    } catch (IOException e) {
      throw failure("Cannot write " + file + ". Save it in another folder.");
    }
  }

  @Override
  protected void disposeElementInfo(Object input, ElementInfo info) {
    encodings.remove(input);
    super.disposeElementInfo(input, info);
  }

  /** The editor shows why a file cannot be read. That is no fault of the program to be logged. */
  @Override
  protected void handleCoreException(CoreException exception, String message) {}

  private static CoreException failure(String message) {
    return new CoreException(Status.error(message));
  }
}
