package org.tonet.workbench.files;

import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.IFileInfo;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.filtermatchers.AbstractFileInfoMatcher;
import org.eclipse.core.runtime.IPath;

/** Keeps the workspace from reading a whole disk when a file in the home folder is opened. */
public final class SkippedFolders extends AbstractFileInfoMatcher {
  static final String ID = "org.tonet.workbench.skippedFolders";

  private static final int DEEPEST = 4;
  private static final Set<String> GENERATED = Set.of("node_modules", "__pycache__", "target");

  /** Whether a folder is left out. The path starts with the name of an opened folder. */
  static boolean hides(IPath folder) {
    return folder.segmentCount() > DEEPEST
        || Stream.of(folder.segments())
            .skip(1)
            .anyMatch(name -> name.startsWith(".") || GENERATED.contains(name));
  }

  @Override
  public boolean matches(IContainer parent, IFileInfo folder) {
    return hides(parent.getProjectRelativePath().append(folder.getName()));
  }

  @Override
  public void initialize(IProject project, Object arguments) {}
}
