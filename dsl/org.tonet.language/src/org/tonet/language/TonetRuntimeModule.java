package org.tonet.language;

/** Overrides of the generated Guice bindings go here. */
public class TonetRuntimeModule extends AbstractTonetRuntimeModule {}
