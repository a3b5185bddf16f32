<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.toppling-correction" class="org.scarp.method.pitshape.Toppling" nameKey="toppling-correction" task="stability"/>
    <calculator id="vnimi.plan-curvature-correction" class="org.scarp.method.pitshape.PlanCurvature" nameKey="plan-curvature-correction" task="layout"/>
    <calculator id="vnimi.convex-profile" class="org.scarp.method.pitshape.ConvexProfile" nameKey="convex-profile" task="layout"/>
    <calculator id="vnimi.confined-section-3d" class="org.scarp.method.pitshape.ConfinedSection" nameKey="confined-section-3d" task="stability"/>
    <calculator id="vnimi.diagonal-bedding-3d" class="org.scarp.method.pitshape.DiagonalBedding" nameKey="diagonal-bedding-3d" task="stability"/>
  </extension>
</plugin>
