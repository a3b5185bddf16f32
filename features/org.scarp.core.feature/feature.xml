<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.core.feature" label="Scarp core" version="0.1.0.qualifier" provider-name="Scarp">
  <plugin id="org.scarp.api" version="0.0.0"/>
  <plugin id="org.scarp.cli" version="0.0.0"/>
  <plugin id="org.scarp.drawing" version="0.0.0"/>
  <plugin id="org.scarp.editing" version="0.0.0"/>
  <plugin id="org.scarp.engine" version="0.0.0"/>
  <plugin id="org.scarp.examples" version="0.0.0"/>
  <plugin id="org.scarp.fem" version="0.0.0"/>
  <plugin id="org.scarp.model" version="0.0.0"/>
  <plugin id="org.scarp.report" version="0.0.0"/>
  <plugin id="org.scarp.slices" version="0.0.0"/>
  <plugin id="org.scarp.verification" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
