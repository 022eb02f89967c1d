<?xml version="1.0" encoding="UTF-8"?>
<!-- Also stands in for Eclipse's own features, which only p2 sites hold. p2 adds what these require. -->
<feature id="org.tonet.application.feature" label="Tonet Application" version="0.1.0.qualifier">
  <description>The window, its branding and the Eclipse platform under them.</description>

  <!-- The wrapped jars of Batik do not require each other. -->
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.xmlgraphics.commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>

  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.tonet.application" version="0.0.0"/>
</feature>
