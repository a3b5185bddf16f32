<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="vnimi.algebraic-summation" class="org.scarp.method.summation.AlgebraicSummation" nameKey="algebraic-summation" task="stability"/>
    <sliceMethod id="vnimi.shear-stress-method" class="org.scarp.method.summation.ShearStresses" nameKey="shear-stress-method" task="stability"/>
    <sliceMethod id="vnimi.syncline-transfer" class="org.scarp.method.summation.Syncline" nameKey="syncline-transfer" task="stability"/>
    <calculator id="vnimi.block-summation" class="org.scarp.method.summation.BlockTable" nameKey="block-summation" task="stability"/>
    <calculator id="vnimi.hydraulic-dump" class="org.scarp.method.summation.HydraulicDump" nameKey="hydraulic-dump" task="stability"/>
    <calculator id="vnimi.back-analysis" class="org.scarp.method.summation.BackAnalysis" nameKey="back-analysis" task="strength"/>
  </extension>
</plugin>
