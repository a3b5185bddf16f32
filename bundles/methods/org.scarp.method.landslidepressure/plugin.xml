<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="odm.pressure" class="org.scarp.method.landslidepressure.LandslidePressure" nameKey="name" task="structures"/>
  </extension>
</plugin>
