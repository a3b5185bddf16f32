<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.openpit.feature" label="Open pits and dumps" version="0.1.0.qualifier" provider-name="Scarp">
  <requires>
    <import feature="org.scarp.lem.feature"/>
    <import feature="org.scarp.fe.feature"/>
  </requires>
  <plugin id="org.scarp.mechanics.slope" version="0.0.0"/>
  <plugin id="org.scarp.template.openpit" version="0.0.0"/>
</feature>
