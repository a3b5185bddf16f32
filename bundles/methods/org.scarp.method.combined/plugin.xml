<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="odm.fos-combined" class="org.scarp.method.combined.CombinedFactor" nameKey="name" task="stability"/>
    <sectionMethod id="odm.pressure-combined" class="org.scarp.method.combined.CombinedPressure" nameKey="pressure-name" task="structures"/>
    <sectionMethod id="odm.pressure-fe" class="org.scarp.method.combined.FacePressure" nameKey="face-name" task="structures"/>
  </extension>
</plugin>
