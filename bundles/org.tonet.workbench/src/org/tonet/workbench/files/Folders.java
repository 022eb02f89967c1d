package org.tonet.workbench.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;

/**
 * The folders that the user has opened. Each is a link in one project that lives in the workspace,
 * so no file of Eclipse lands among the user's.
 */
public final class Folders {
  private static final String PROJECT = "Folders";

  private Folders() {}

  /** The project whose members are the folders. */
  public static IProject project() throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    if (!project.exists()) {
      project.create(null);
    }
    project.open(null);
    if (project.getFilters().length == 0) {
      project.createFilter(
          IResourceFilterDescription.EXCLUDE_ALL
              | IResourceFilterDescription.FOLDERS
              | IResourceFilterDescription.INHERITABLE,
          new FileInfoMatcherDescription(SkippedFolders.ID, null),
          IResource.NONE,
          null);
    }
    return project;
  }

  /** The resource of a file on disk. Its folder is opened if no open folder shows the file. */
  public static IFile file(Path path) throws CoreException {
    IFile file = folder(path.resolveSibling("")).getFile(IPath.fromPath(path.getFileName()));
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }

  /** The resource of a folder on disk, which is opened if no open folder shows it. */
  public static IContainer folder(Path path) throws CoreException {
    if (!Files.isDirectory(path)) {
      throw new CoreException(Status.error("there is no folder " + path));
    }
    Optional<IContainer> shown = find(path);
    return shown.isPresent() ? shown.get() : link(path);
  }

  /** Where a resource lies on disk. */
  public static Path path(IResource resource) {
    return resource.getLocation().toPath();
  }

  /** The .tonet files of the opened folder that holds the given file. */
  public static List<Path> modelsAround(IFile file) {
    List<Path> models = new ArrayList<>();
    IResource root = file.getProject().findMember(file.getProjectRelativePath().uptoSegment(1));
    try {
      (root != null && root.isLinked() ? root : file.getProject())
          .accept(
              member -> {
                if (member instanceof IFile && "tonet".equals(member.getFileExtension())) {
                  models.add(path(member));
                }
                return true;
              });
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return models;
  }

  /** Closes the folders that no longer exist. */
  static void forgetMissing() throws CoreException {
    for (IFolder root : roots()) {
      if (!Files.isDirectory(path(root))) {
        root.delete(true, null);
      }
    }
  }

  private static List<IFolder> roots() throws CoreException {
    return Stream.of(project().members())
        .filter(member -> member instanceof IFolder && member.isLinked())
        .map(IFolder.class::cast)
        .toList();
  }

  private static Optional<IContainer> find(Path path) throws CoreException {
    for (IFolder root : roots()) {
      if (path.equals(path(root))) {
        return Optional.of(root);
      }
      if (path.startsWith(path(root))) {
        IFolder inner = root.getFolder(IPath.fromPath(path(root).relativize(path)));
        if (!SkippedFolders.hides(inner.getProjectRelativePath())) {
          inner.refreshLocal(IResource.DEPTH_ZERO, null);
          return Optional.of(inner);
        }
      }
    }
    return Optional.empty();
  }

  private static IFolder link(Path path) throws CoreException {
    IProject project = project();
    String name = path.getFileName() == null ? "root" : path.getFileName().toString();
    String unused = name;
    for (int copy = 2; project.findMember(unused) != null; copy++) {
      unused = name + " (" + copy + ")";
    }
    IFolder link = project.getFolder(unused);
    link.createLink(IPath.fromPath(path), IResource.BACKGROUND_REFRESH, null);
    return link;
  }
}
