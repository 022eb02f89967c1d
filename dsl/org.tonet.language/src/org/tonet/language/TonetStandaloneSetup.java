package org.tonet.language;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.tonet.model.TonetPackage;

/** Registers the language with EMF, inside OSGi or outside it. */
public class TonetStandaloneSetup extends TonetStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    // Xtext registers only the packages it generates itself.
    EPackage.Registry.INSTANCE.putIfAbsent(TonetPackage.eNS_URI, TonetPackage.eINSTANCE);
    super.register(injector);
  }
}
