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
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.tonet.language.ide.ModelFiles;

/**
 * The folders that the user has opened. Each is a link in one project that lives in the workspace,
 * so no file of Eclipse lands among the user's.
 *
 * <p>Eclipse links no folder that holds the workspace, as the home folder does. Such a one is a
 * virtual folder with a link for each of its .tonet files.
 */
public final class Folders {
  private static final String PROJECT = "Folders";

  private static final QualifiedName PLACE = new QualifiedName("org.tonet.workbench", "place");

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
    IFile file = member(folder(path.resolveSibling("")), path);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    return file;
  }

  /** The resource of a folder on disk, which is opened if no open folder shows it. */
  public static IContainer folder(Path path) throws CoreException {
    if (!Files.isDirectory(path)) {
      throw new CoreException(Status.error("there is no folder " + path));
    }
    Optional<IContainer> shown = find(path);
    IContainer folder = shown.isPresent() ? shown.get() : link(path);
    if (folder.isVirtual()) {
      for (Path model : ModelFiles.in(path)) {
        member(folder, model);
      }
    }
    return folder;
  }

  /** Where a resource lies on disk. */
  public static Path path(IResource resource) {
    try {
      return resource.isVirtual()
          ? Path.of(resource.getPersistentProperty(PLACE))
          : resource.getLocation().toPath();
    } catch (CoreException e) {
      throw new IllegalStateException("The workspace lost the place of " + resource, e);
    }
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

  /** Drops the links to what no longer exists. */
  static void forgetMissing() throws CoreException {
    for (IFolder root : roots()) {
      for (IResource link : root.isVirtual() ? root.members() : new IResource[] {root}) {
        if (!Files.exists(path(link))) {
          link.delete(true, null);
        }
      }
    }
  }

  private static IFile member(IContainer folder, Path path) throws CoreException {
    IFile file = folder.getFile(IPath.fromPath(path.getFileName()));
    if (folder.isVirtual() && !file.exists()) {
      file.createLink(IPath.fromPath(path), IResource.ALLOW_MISSING_LOCAL, null);
    }
    return file;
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
      if (!root.isVirtual() && path.startsWith(path(root))) {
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
    IPath place = IPath.fromPath(path);
    if (project.getWorkspace().validateLinkLocation(link, place).matches(IStatus.ERROR)) {
      link.create(IResource.VIRTUAL, true, null);
      link.setPersistentProperty(PLACE, path.toString());
    } else {
      link.createLink(place, IResource.BACKGROUND_REFRESH, null);
    }
    return link;
  }
}
