<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.homogeneous-slope" class="org.scarp.method.pitwall.HomogeneousSlope" nameKey="homogeneous-slope" task="stability"/>
    <calculator id="vnimi.steep-concordant-bedding" class="org.scarp.method.pitwall.SteepBedding" nameKey="steep-concordant-bedding" task="stability"/>
    <calculator id="vnimi.bedding-parallel-slope" class="org.scarp.method.pitwall.BeddingParallel" nameKey="bedding-parallel-slope" task="stability"/>
    <calculator id="vnimi.gentle-bedding" class="org.scarp.method.pitwall.GentleBedding" nameKey="gentle-bedding" task="stability"/>
  </extension>
</plugin>
