<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.fe.feature" label="Finite elements" version="0.1.0.qualifier" provider-name="Scarp">
  <plugin id="org.scarp.method.seepage" version="0.0.0"/>
  <plugin id="org.scarp.method.stress" version="0.0.0"/>
</feature>
