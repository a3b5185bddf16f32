<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.janbu" class="org.scarp.method.janbu.Janbu" nameKey="name"/>
  </extension>
</plugin>
