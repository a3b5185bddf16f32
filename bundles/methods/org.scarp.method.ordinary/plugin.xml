<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.ordinary" class="org.scarp.method.ordinary.Ordinary" nameKey="name"/>
  </extension>
</plugin>
