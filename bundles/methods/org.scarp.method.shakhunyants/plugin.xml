<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.shakhunyants" class="org.scarp.method.shakhunyants.Shakhunyants" nameKey="name"/>
  </extension>
</plugin>
