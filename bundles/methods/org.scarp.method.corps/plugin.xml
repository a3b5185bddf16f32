<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.corps-of-engineers" class="org.scarp.method.corps.CorpsOfEngineers" nameKey="name"/>
  </extension>
</plugin>
