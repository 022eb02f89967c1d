package org.tonet.language.validation;

import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.tonet.language.resource.TonetResource;

/** Keeps the rules away from half a model, where they would only echo its syntax errors. */
public class TonetResourceValidator extends ResourceValidatorImpl {
  @Override
  protected void validate(
      Resource resource, CheckMode mode, CancelIndicator monitor, IAcceptor<Issue> acceptor) {
    if (resource instanceof TonetResource file && file.isWellFormed()) {
      super.validate(resource, mode, monitor, acceptor);
    }
  }
}
