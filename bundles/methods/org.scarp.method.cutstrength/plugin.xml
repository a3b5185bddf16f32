<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="tsniis.strength-envelope-secant" class="org.scarp.method.cutstrength.EnvelopeSecant" nameKey="envelope-name" task="strength"/>
    <calculator id="tsniis.intact-friction-table" class="org.scarp.method.cutstrength.StrengthTables$IntactFriction" nameKey="intact-name" task="strength"/>
    <calculator id="tsniis.cohesion-from-ucs" class="org.scarp.method.cutstrength.MassFormulas$CohesionFromUniaxial" nameKey="ucs-name" task="strength"/>
    <calculator id="tsniis.dynamic-probe" class="org.scarp.method.cutstrength.DynamicProbe" nameKey="probe-name" task="strength"/>
    <calculator id="tsniis.joint-friction-table" class="org.scarp.method.cutstrength.StrengthTables$JointFriction" nameKey="friction-name" task="strength"/>
    <calculator id="tsniis.joint-cohesion-table" class="org.scarp.method.cutstrength.StrengthTables$JointCohesion" nameKey="cohesion-name" task="strength"/>
    <calculator id="tsniis.layer-weighted-strength" class="org.scarp.method.cutstrength.MassFormulas$LayerWeighting" nameKey="layers-name" task="strength"/>
    <calculator id="tsniis.design-strength" class="org.scarp.method.cutstrength.MassFormulas$DesignStrength" nameKey="design-name" task="strength"/>
    <calculator id="tsniis.block-size" class="org.scarp.method.cutstrength.MassFormulas$BlockSize" nameKey="block-name" task="strength"/>
    <calculator id="tsniis.mass-cohesion" class="org.scarp.method.cutstrength.MassFormulas$MassCohesion" nameKey="mass-name" task="strength"/>
    <calculator id="tsniis.unit-weight" class="org.scarp.method.cutstrength.MassFormulas$UnitWeight" nameKey="weight-name" task="strength"/>
  </extension>
</plugin>
