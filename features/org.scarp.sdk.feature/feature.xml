<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scarp.sdk.feature" label="Scarp SDK" version="0.1.0.qualifier" provider-name="Scarp">
  <plugin id="org.scarp.api" version="0.0.0"/>
  <plugin id="org.scarp.api.source" version="0.0.0"/>
  <plugin id="org.scarp.kit" version="0.0.0"/>
  <plugin id="org.scarp.sdk" version="0.0.0"/>
</feature>
