package org.tonet.language;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;
import org.tonet.language.resource.TonetResource;
import org.tonet.language.scoping.NameScopes;
import org.tonet.language.scoping.QuietLinking;
import org.tonet.language.scoping.WholeNameConverter;
import org.tonet.language.syntax.ConversionMessages;
import org.tonet.language.syntax.TonetValueConverters;
import org.tonet.language.validation.TonetResourceValidator;

/** Where the language departs from the defaults of Xtext. */
public class TonetRuntimeModule extends AbstractTonetRuntimeModule {
  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return TonetResource.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return TonetValueConverters.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return NameScopes.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNameConverter.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return ConversionMessages.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider>
      bindILinkingDiagnosticMessageProvider() {
    return QuietLinking.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return TonetResourceValidator.class;
  }

  /** The grammar already ensures what EMF's own validator would check, at length, once more. */
  public void configureEObjectValidator(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }
}
