<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="fe.stress" class="org.scarp.method.stress.StressAnalysis" nameKey="name" task="deformation"/>
    <sectionMethod id="fe.strength-reduction" class="org.scarp.method.stress.StrengthReduction" nameKey="reduction-name" task="stability"/>
  </extension>
</plugin>
