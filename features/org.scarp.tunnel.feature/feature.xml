<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.tunnel.feature" label="Tunnels" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
  </requires>
  <plugin id="org.scarp.mechanics.tunnel" version="0.0.0"/>
  <plugin id="org.scarp.method.labasse" version="0.0.0"/>
  <plugin id="org.scarp.method.brittle" version="0.0.0"/>
  <plugin id="org.scarp.method.softening" version="0.0.0"/>
  <plugin id="org.scarp.method.loosening" version="0.0.0"/>
  <plugin id="org.scarp.method.confinement" version="0.0.0"/>
  <plugin id="org.scarp.method.excavation" version="0.0.0"/>
  <plugin id="org.scarp.template.tunnel" version="0.0.0"/>
</feature>
