<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.rockcut.feature" label="Rock cuts" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
    <import feature="org.scarp.fe.feature"/>
  </requires>
  <plugin id="org.scarp.mechanics.slope" version="0.0.0"/>
  <plugin id="org.scarp.mechanics.rockcut" version="0.0.0"/>
  <plugin id="org.scarp.method.cutdesign" version="0.0.0"/>
  <plugin id="org.scarp.method.cutoutline" version="0.0.0"/>
  <plugin id="org.scarp.method.cutstability" version="0.0.0"/>
  <plugin id="org.scarp.method.cutstrength" version="0.0.0"/>
  <plugin id="org.scarp.method.weathering" version="0.0.0"/>
  <plugin id="org.scarp.template.rockcut" version="0.0.0"/>
</feature>
