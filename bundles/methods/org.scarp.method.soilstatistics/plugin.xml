<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="odm.soil-statistics" class="org.scarp.method.soilstatistics.SoilStatistics" nameKey="name" task="strength"/>
    <calculator id="odm.strength-scatter" class="org.scarp.method.soilstatistics.StrengthScatter" nameKey="scatter-name" task="strength"/>
    <calculator id="odm.high-water-reduction" class="org.scarp.method.soilstatistics.HighWater" nameKey="high-water-name" task="water"/>
  </extension>
</plugin>
