<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.design-strength" class="org.scarp.method.rockstrength.DesignStrength" nameKey="design-strength" task="strength"/>
    <calculator id="vnimi.cohesion-from-ucs" class="org.scarp.method.rockstrength.CohesionFromUniaxial" nameKey="cohesion-from-ucs" task="strength"/>
    <calculator id="vnimi.rock-mass-cohesion" class="org.scarp.method.rockstrength.RockMassCohesion" nameKey="rock-mass-cohesion" task="strength"/>
    <calculator id="vnimi.contact-strength" class="org.scarp.method.rockstrength.ContactStrength" nameKey="contact-strength" task="strength"/>
    <calculator id="vnimi.strength-averaging" class="org.scarp.method.rockstrength.Averaging" nameKey="strength-averaging" task="strength"/>
    <calculator id="vnimi.layer-merging" class="org.scarp.method.rockstrength.LayerMerging" nameKey="layer-merging" task="strength"/>
    <calculator id="vnimi.weighted-strength" class="org.scarp.method.rockstrength.WeightedStrength" nameKey="weighted-strength" task="strength"/>
    <calculator id="vnimi.required-safety-factor" class="org.scarp.method.rockstrength.RequiredFactor" nameKey="required-safety-factor" task="requirements"/>
    <calculator id="vnimi.undermined-slope" class="org.scarp.method.rockstrength.UnderminedSlope" nameKey="undermined-slope" task="strength"/>
    <calculator id="vnimi.permafrost-slope" class="org.scarp.method.rockstrength.Permafrost" nameKey="permafrost-slope" task="strength"/>
  </extension>
</plugin>
