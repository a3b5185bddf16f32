<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="odm.pressure" class="org.scarp.method.landslidepressure.LandslidePressure" nameKey="name" task="structures"/>
    <sectionMethod id="odm.pressure-front" class="org.scarp.method.landslidepressure.PressureFront" nameKey="front-name" task="structures"/>
    <sectionMethod id="odm.tier-placement" class="org.scarp.method.landslidepressure.TierPlacement" nameKey="placement-name" task="structures"/>
  </extension>
</plugin>
