<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.bishop" class="org.scarp.method.bishop.Bishop" nameKey="name"/>
  </extension>
</plugin>
