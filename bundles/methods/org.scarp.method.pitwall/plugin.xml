<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.pit-wall" class="org.scarp.method.pitwall.PitWall" nameKey="pit-wall" task="stability"/>
    <calculator id="vnimi.scheme-selection" class="org.scarp.method.pitwall.SchemeSelection" nameKey="scheme-selection" task="planning"/>
    <calculator id="vnimi.homogeneous-slope" class="org.scarp.method.pitwall.HomogeneousSlope" nameKey="homogeneous-slope" task="stability"/>
    <calculator id="vnimi.steep-concordant-bedding" class="org.scarp.method.pitwall.SteepBedding" nameKey="steep-concordant-bedding" task="stability"/>
    <calculator id="vnimi.bedding-parallel-slope" class="org.scarp.method.pitwall.BeddingParallel" nameKey="bedding-parallel-slope" task="stability"/>
    <calculator id="vnimi.gentle-bedding" class="org.scarp.method.pitwall.GentleBedding" nameKey="gentle-bedding" task="stability"/>
    <calculator id="vnimi.undercut-bench-height" class="org.scarp.method.pitwall.UndercutBench" nameKey="undercut-bench-height" task="stability"/>
    <calculator id="vnimi.footwall-design" class="org.scarp.method.pitwall.Footwall" nameKey="footwall-design" task="layout"/>
  </extension>
</plugin>
