<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="odm.back-analysis" class="org.scarp.method.backanalysis.BackAnalysis" nameKey="name" task="strength"/>
    <calculator id="odm.transition-coefficients" class="org.scarp.method.backanalysis.TransitionCoefficients" nameKey="transition-name" task="strength"/>
  </extension>
</plugin>
