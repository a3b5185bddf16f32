<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.openpit.feature" label="Open pits and dumps" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
    <import feature="org.scarp.fe.feature"/>
  </requires>
  <plugin id="org.scarp.catalogue.vnimi" version="0.0.0"/>
  <plugin id="org.scarp.mechanics.vnimi" version="0.0.0"/>
  <plugin id="org.scarp.method.dumps" version="0.0.0"/>
  <plugin id="org.scarp.method.forcepolygon" version="0.0.0"/>
  <plugin id="org.scarp.method.monitoring" version="0.0.0"/>
  <plugin id="org.scarp.method.pitcharts" version="0.0.0"/>
  <plugin id="org.scarp.method.pitremedies" version="0.0.0"/>
  <plugin id="org.scarp.method.pitshape" version="0.0.0"/>
  <plugin id="org.scarp.method.pitwall" version="0.0.0"/>
  <plugin id="org.scarp.method.rockstrength" version="0.0.0"/>
  <plugin id="org.scarp.method.summation" version="0.0.0"/>
  <plugin id="org.scarp.mechanics.slope" version="0.0.0"/>
  <plugin id="org.scarp.template.openpit" version="0.0.0"/>
</feature>
