package org.tonet.language.resource;

import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.tonet.language.Place;
import org.tonet.language.text.Problem;

/** A problem in the form in which EMF and editors expect the errors of a resource. */
final class SyntaxError extends AbstractDiagnostic {
  private final INode root;
  private final Problem problem;
  private final Place place;

  SyntaxError(INode root, Problem problem, Place place) {
    this.root = root;
    this.problem = problem;
    this.place = place;
  }

  @Override
  protected INode getNode() {
    return root;
  }

  @Override
  public String getCode() {
    return problem.code();
  }

  @Override
  public String getMessage() {
    return problem.message();
  }

  @Override
  public String[] getData() {
    return new String[] {problem.fix()};
  }

  @Override
  public int getOffset() {
    return problem.start();
  }

  @Override
  public int getLength() {
    return problem.end() - problem.start();
  }

  @Override
  public int getLine() {
    return Math.max(1, place.line());
  }

  @Override
  public int getColumn() {
    return Math.max(1, place.column());
  }

  @Override
  public int getLineEnd() {
    return getLine();
  }

  @Override
  public int getColumnEnd() {
    return getColumn() + place.length();
  }
}
