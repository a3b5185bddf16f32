<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.cofferdam.feature" label="Cofferdams" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
    <import feature="org.scarp.fe.feature"/>
  </requires>
  <plugin id="org.scarp.mechanics.cofferdam" version="0.0.0"/>
  <plugin id="org.scarp.method.damcriterion" version="0.0.0"/>
  <plugin id="org.scarp.method.damlayout" version="0.0.0"/>
  <plugin id="org.scarp.method.safetycase" version="0.0.0"/>
  <plugin id="org.scarp.method.seepagestrength" version="0.0.0"/>
  <plugin id="org.scarp.template.cofferdam" version="0.0.0"/>
</feature>
