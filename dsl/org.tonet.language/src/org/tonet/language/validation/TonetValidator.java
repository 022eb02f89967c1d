package org.tonet.language.validation;

import org.eclipse.xtext.validation.Check;
import org.tonet.model.Link;
import org.tonet.model.TonetPackage;

/** Rules that the grammar cannot state. */
public class TonetValidator extends AbstractTonetValidator {
  @Check
  public void checkNoLoop(Link link) {
    if (link.getSource() != null && link.getSource().equals(link.getTarget())) {
      error("A link joins two different nodes", TonetPackage.Literals.LINK__TARGET);
    }
  }
}
