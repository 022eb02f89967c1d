<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tonet.workbench.feature" label="Tonet Workbench" version="0.1.0.qualifier">
  <description>The editor with its map, the commands that run studies, and the results view.</description>

  <includes id="org.tonet.feature" version="0.0.0"/>

  <plugin id="org.tonet.diagram" version="0.0.0"/>
  <plugin id="org.tonet.workbench" version="0.0.0"/>
</feature>
