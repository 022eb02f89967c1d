package org.tonet.language.resource;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.jspecify.annotations.Nullable;
import org.tonet.language.InputLimits;
import org.tonet.language.IssueCodes;
import org.tonet.language.Place;
import org.tonet.language.RefusedException;
import org.tonet.language.syntax.Reading;
import org.tonet.language.syntax.SyntaxCheck;
import org.tonet.language.text.Encoding;
import org.tonet.language.text.NotTextException;
import org.tonet.language.text.Problem;
import org.tonet.language.text.Replacement;
import org.tonet.model.TonetFactory;
import org.tonet.model.TonetFile;

/** A .tonet file in any supported encoding, whose syntax errors are told in plain words. */
public class TonetResource extends LazyLinkingResource {
  private final SyntaxCheck syntaxCheck;

  private Encoding fileEncoding = Encoding.UTF_8;
  private @Nullable Path shownPath;
  private List<Problem> problems = List.of();
  private @Nullable Refusal refusal;

  /** The true text, where the model is that of a mended one. */
  private @Nullable String unmended;

  /** Input that never reached the parser. */
  private record Refusal(String text, Problem problem) {}

  @Inject
  TonetResource(SyntaxCheck syntaxCheck) {
    this.syntaxCheck = syntaxCheck;
  }

  /** The text, without a byte-order mark. All offsets count in it. */
  public String text() {
    if (unmended != null) {
      return unmended;
    }
    return refusal != null ? refusal.text() : getParseResult().getRootNode().getText();
  }

  public Encoding encoding() {
    return fileEncoding;
  }

  public TonetFile model() {
    return getParseResult().getRootASTElement() instanceof TonetFile file
        ? file
        : TonetFactory.eINSTANCE.createTonetFile();
  }

  /** Whether the model holds all of the text. */
  public boolean isWellFormed() {
    return problems.isEmpty();
  }

  /**
   * Replaces the model of a text with syntax errors, which has gaps and ends early, by one of all
   * its whole statements. The text and its problems stay. Call it before a reference is followed.
   *
   * @return whether there was anything to mend
   */
  public boolean mend() {
    if (isWellFormed() || refusal != null || unmended != null) {
      return false;
    }
    String text = text();
    List<Problem> found = problems;
    parseInstead(Reading.of(text).mended());
    if (!isWellFormed()) {
      parseInstead(Replacement.apply(text(), zerosForBadNumbers()));
    }
    if (!isWellFormed()) {
      parseInstead("");
    }
    unmended = text;
    problems = found;
    return true;
  }

  private List<Replacement> zerosForBadNumbers() {
    return problems.stream()
        .filter(bad -> bad.code().equals(IssueCodes.BAD_NUMBER))
        .map(
            bad ->
                new Replacement(
                    bad.start(), bad.end(), "0" + " ".repeat(bad.end() - bad.start() - 1)))
        .toList();
  }

  private void parseInstead(String text) {
    try {
      reparse(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws the syntax errors, if there are any: edits that rest on half a model lose text. */
  public void requireWellFormed() throws RefusedException {
    if (!isWellFormed()) {
      throw new RefusedException(problems.stream().map(this::diagnostic).toList());
    }
  }

  /** The path by which messages name the file: as its user typed or imported it. */
  public Path shownPath() {
    return shownPath != null ? shownPath : Path.of(URI.decode(getURI().lastSegment()));
  }

  void showAs(Path path) {
    shownPath = path;
  }

  public Place place(int start, int end) {
    return Place.of(shownPath(), text(), start, end);
  }

  @Override
  protected Reader createReader(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(InputLimits.FILE_BYTES + 1);
    fileEncoding = Encoding.of(bytes);
    try {
      String text = fileEncoding.decode(bytes);
      refusal =
          syntaxCheck.beforeParsing(text).map(problem -> new Refusal(text, problem)).orElse(null);
      return new StringReader(refusal == null ? text : "");
    } catch (NotTextException e) {
      refusal = new Refusal("", e.problem());
      return new StringReader("");
    }
  }

  @Override
  protected void addSyntaxErrors() {
    ICompositeNode root = getParseResult().getRootNode();
    if (root.getTotalLength() > 0) {
      // An editor has parsed a new text since.
      refusal = null;
      unmended = null;
    }
    problems =
        refusal != null ? List.of(refusal.problem()) : syntaxCheck.afterParsing(getParseResult());
    problems.forEach(
        problem -> getErrors().add(new SyntaxError(root, problem, diagnostic(problem).place())));
  }

  org.tonet.language.Diagnostic diagnostic(Problem problem) {
    Place place = text().isEmpty() ? Place.of(shownPath()) : place(problem.start(), problem.end());
    return org.tonet.language.Diagnostic.error(
        problem.code(), place, problem.message(), problem.fix());
  }

  /** Why the text is not well formed. */
  public List<Problem> problems() {
    return problems;
  }
}
