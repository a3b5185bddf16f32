<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.lem.feature" label="Limit equilibrium methods" version="0.1.0.qualifier" provider-name="Scarp">
  <plugin id="org.scarp.method.ordinary" version="0.0.0"/>
  <plugin id="org.scarp.method.janbu" version="0.0.0"/>
  <plugin id="org.scarp.method.bishop" version="0.0.0"/>
  <plugin id="org.scarp.method.morgensternprice" version="0.0.0"/>
  <plugin id="org.scarp.method.spencer" version="0.0.0"/>
  <plugin id="org.scarp.method.corps" version="0.0.0"/>
  <plugin id="org.scarp.method.lowekarafiath" version="0.0.0"/>
  <plugin id="org.scarp.method.shakhunyants" version="0.0.0"/>
  <plugin id="org.scarp.method.maslovberer" version="0.0.0"/>
  <plugin id="org.scarp.template.slopes" version="0.0.0"/>
</feature>
