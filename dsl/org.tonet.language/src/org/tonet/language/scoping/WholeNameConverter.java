package org.tonet.language.scoping;

import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.QualifiedName;

/** A dot in a name such as "St. Louis" separates nothing. */
public class WholeNameConverter implements IQualifiedNameConverter {
  @Override
  public String toString(QualifiedName name) {
    return name.toString();
  }

  @Override
  public QualifiedName toQualifiedName(String name) {
    return QualifiedName.create(name);
  }
}
