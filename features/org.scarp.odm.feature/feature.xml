<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.odm.feature" label="Landslides on roads (ODM 218.2.006-2010)" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
  </requires>
  <plugin id="org.scarp.method.landslidepressure" version="0.0.0"/>
  <plugin id="org.scarp.method.designbasis" version="0.0.0"/>
  <plugin id="org.scarp.method.backanalysis" version="0.0.0"/>
  <plugin id="org.scarp.method.soilstatistics" version="0.0.0"/>
  <plugin id="org.scarp.method.columns" version="0.0.0"/>
  <plugin id="org.scarp.method.combined" version="0.0.0"/>
  <plugin id="org.scarp.method.advice" version="0.0.0"/>
</feature>
