<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="cofferdam.stability-criterion" class="org.scarp.method.damcriterion.StabilityCriterion" nameKey="name" task="requirements"/>
    <calculator id="cofferdam.pseudo-static-seismic" class="org.scarp.method.damcriterion.SeismicCases" nameKey="seismic-name" task="requirements"/>
  </extension>
</plugin>
