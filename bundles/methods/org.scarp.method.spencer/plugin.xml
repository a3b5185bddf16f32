<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.spencer" class="org.scarp.method.spencer.Spencer" nameKey="name"/>
  </extension>
</plugin>
