package org.tonet.language.snapshot;

import com.google.common.base.Suppliers;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.tonet.language.Diagnostic;
import org.tonet.language.RefusedException;
import org.tonet.language.TonetStandaloneSetup;
import org.tonet.language.resource.DiskFiles;
import org.tonet.language.resource.Imports;
import org.tonet.language.resource.Loader;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.Problem;
import org.tonet.language.text.Region;
import org.tonet.model.Named;
import org.tonet.model.Network;
import org.tonet.model.Study;
import org.tonet.model.TonetFile;

/**
 * A text as an editor holds it at one moment, with its model. It never changes, so any thread may
 * read it; nobody may change the model.
 *
 * <p>Under a syntax error the model holds the statements that are whole, at their true offsets. So
 * do those of imported files.
 */
public final class Snapshot {
  private final Path path;
  private final String text;
  private final Map<Path, String> openTexts;
  private final TonetResource resource;
  private final List<TonetResource> files;
  private final Supplier<List<Finding>> findings =
      Suppliers.memoize(() -> validate(resource(), CheckMode.ALL));
  private final Supplier<List<Finding>> errors = Suppliers.memoize(() -> errors(resource()));
  private final Supplier<List<Mention>> mentions = Suppliers.memoize(() -> Mentions.in(model()));
  private final Supplier<Charset> charset = Suppliers.memoize(this::charsetOnDisk);

  private Snapshot(Path path, String text, Map<Path, String> openTexts) {
    this.path = path;
    this.text = text;
    this.openTexts = Map.copyOf(openTexts);
    resource =
        TonetStandaloneSetup.injector()
            .getInstance(Loader.class)
            .parse(path, Encoding.UTF_8.encodeEditorText(text), openTexts);
    files = mendedClosure(resource);
    files.forEach(EcoreUtil::resolveAll);
  }

  /** Parses a text as if it were the content of the file, which need not exist. */
  public static Snapshot of(Path path, String text) {
    return of(path, text, Map.of());
  }

  /**
   * Parses a text as if it were the content of the file, which need not exist.
   *
   * @param openTexts what other editors hold; an import is read from here before the disk
   */
  public static Snapshot of(Path path, String text, Map<Path, String> openTexts) {
    return new Snapshot(path, text, openTexts);
  }

  /** Another text of the same file. */
  public Snapshot withText(String changed) {
    return of(path, changed, openTexts);
  }

  public Path path() {
    return path;
  }

  /** All offsets count in this text. */
  public String text() {
    return text;
  }

  public Map<Path, String> openTexts() {
    return openTexts;
  }

  public TonetFile model() {
    return resource.model();
  }

  public TonetResource resource() {
    return resource;
  }

  /** The encoding of the file on disk, which limits what an edit may write without an escape. */
  public Charset charset() {
    return charset.get();
  }

  public boolean hasSyntaxError() {
    return !resource.isWellFormed();
  }

  /**
   * The errors and warnings of this text, in its order. The first call validates: keep it off a UI
   * thread.
   */
  public List<Finding> findings() {
    return findings.get();
  }

  /** The errors alone, which are quicker to find. */
  public List<Finding> errors() {
    return errors.get();
  }

  /** Whether neither this text nor an imported one has an error, so that its studies may be run. */
  public boolean isRunnable() {
    return errors().isEmpty() && files.stream().skip(1).allMatch(file -> errors(file).isEmpty());
  }

  /** The real paths of the file and of all that it imports, directly or not. */
  public List<Path> files() {
    return files.stream().map(file -> Path.of(file.getURI().toFileString())).toList();
  }

  /** The declarations of a type in this file, and then those in the imported ones. */
  public <T extends Named> List<T> visible(Class<T> type) {
    return files.stream()
        .flatMap(file -> file.model().getDeclarations().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .filter(named -> isOwn(named) || !(named instanceof Study))
        .toList();
  }

  /** A network of this file, or else an imported one. */
  public Optional<Network> network(String name) {
    return visible(Network.class).stream()
        .filter(network -> network.getName().equals(name))
        .findFirst();
  }

  /** Whether the element is written in this text, and not in an imported one. */
  public boolean isOwn(EObject element) {
    return resource.equals(element.eResource());
  }

  /** Where the element is written; empty if that is in another file. */
  public Optional<Region> region(EObject element) {
    return Optional.of(element)
        .filter(this::isOwn)
        .map(Regions::of)
        .map(region -> new Region(region.start(), Math.min(region.end(), text.length())));
  }

  /** The import or declaration that a caret touches. */
  public Optional<EObject> declarationAt(int offset) {
    return childAt(model(), offset);
  }

  /**
   * The node, link, demand, setting or field that a caret touches, or else the declaration or
   * import.
   */
  public Optional<EObject> elementAt(int offset) {
    return declarationAt(offset)
        .map(declaration -> childAt(declaration, offset).orElse(declaration));
  }

  /** Every known name in the text, in order. */
  public List<Mention> mentions() {
    return mentions.get();
  }

  public Optional<Mention> mentionAt(int offset) {
    return mentions().stream().filter(mention -> mention.region().touches(offset)).findFirst();
  }

  private static Optional<EObject> childAt(EObject parent, int offset) {
    return parent.eContents().stream()
        .filter(child -> Regions.of(child).touches(offset))
        .findFirst();
  }

  /** Mending a file may bring more imports to light. */
  private static List<TonetResource> mendedClosure(TonetResource start) {
    List<TonetResource> closure;
    do {
      closure = Imports.closure(start);
    } while (closure.stream().anyMatch(TonetResource::mend));
    return closure;
  }

  private List<Finding> errors(TonetResource file) {
    return validate(file, CheckMode.FAST_ONLY).stream().filter(Finding::isError).toList();
  }

  private synchronized List<Finding> validate(TonetResource file, CheckMode mode) {
    if (!file.isWellFormed()) {
      return file.problems().stream().map(Snapshot::finding).toList();
    }
    return TonetStandaloneSetup.injector()
        .getInstance(IResourceValidator.class)
        .validate(file, mode, CancelIndicator.NullImpl)
        .stream()
        .sorted(Comparator.comparing(Issue::getOffset))
        .map(Snapshot::finding)
        .toList();
  }

  private static Finding finding(Problem problem) {
    return new Finding(
        Diagnostic.Severity.ERROR,
        problem.code(),
        new Region(problem.start(), problem.end()),
        problem.message(),
        problem.fix());
  }

  private static Finding finding(Issue issue) {
    String[] data = issue.getData();
    return new Finding(
        issue.getSeverity() == Severity.ERROR
            ? Diagnostic.Severity.ERROR
            : Diagnostic.Severity.WARNING,
        issue.getCode(),
        new Region(issue.getOffset(), issue.getOffset() + issue.getLength()),
        issue.getMessage(),
        data == null || data.length == 0 ? "" : data[0]);
  }

  private Charset charsetOnDisk() {
    try {
      return Files.isRegularFile(path)
          ? Encoding.of(DiskFiles.read(path)).charset()
          : StandardCharsets.UTF_8;
    } catch (RefusedException e) {
      return StandardCharsets.UTF_8;
    }
  }
}
