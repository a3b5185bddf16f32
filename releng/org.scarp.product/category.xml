<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="platform" label="Scarp"/>
  <category-def name="methods" label="Calculation methods"/>
  <feature id="org.scarp.core.feature"><category name="platform"/></feature>
  <feature id="org.scarp.workbench.feature"><category name="platform"/></feature>
  <feature id="org.scarp.sdk.feature"><category name="platform"/></feature>
  <feature id="org.scarp.lem.feature"><category name="methods"/></feature>
  <feature id="org.scarp.fe.feature"><category name="methods"/></feature>
  <feature id="org.scarp.odm.feature"><category name="methods"/></feature>
  <feature id="org.scarp.openpit.feature"><category name="methods"/></feature>
  <feature id="org.scarp.rockcut.feature"><category name="methods"/></feature>
  <feature id="org.scarp.cofferdam.feature"><category name="methods"/></feature>
  <feature id="org.scarp.tunnel.feature"><category name="methods"/></feature>
</site>
