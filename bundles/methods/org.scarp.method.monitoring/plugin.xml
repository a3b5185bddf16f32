<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.benchmark-readings" class="org.scarp.method.monitoring.BenchmarkReadings" nameKey="benchmark-readings" task="deformation"/>
    <calculator id="vnimi.observed-shear-strain" class="org.scarp.method.monitoring.ObservedStrain" nameKey="observed-shear-strain" task="deformation"/>
    <calculator id="vnimi.safety-factor-from-strain" class="org.scarp.method.monitoring.FactorFromStrain" nameKey="safety-factor-from-strain" task="deformation"/>
    <calculator id="vnimi.time-to-failure" class="org.scarp.method.monitoring.TimeToFailure" nameKey="time-to-failure" task="deformation"/>
    <calculator id="vnimi.displacement-forecast" class="org.scarp.method.monitoring.DisplacementForecast" nameKey="displacement-forecast" task="deformation"/>
    <calculator id="vnimi.creep-stabilising-force" class="org.scarp.method.monitoring.CreepForce" nameKey="creep-stabilising-force" task="deformation"/>
    <calculator id="vnimi.deformation-class" class="org.scarp.method.monitoring.DeformationClass" nameKey="deformation-class" task="deformation"/>
    <calculator id="vnimi.review-triggers" class="org.scarp.method.monitoring.ReviewTriggers" nameKey="review-triggers" task="planning"/>
  </extension>
</plugin>
