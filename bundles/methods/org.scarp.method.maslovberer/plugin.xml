<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.maslov-berer" class="org.scarp.method.maslovberer.MaslovBerer" nameKey="name"/>
  </extension>
</plugin>
