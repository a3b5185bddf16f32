<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="odm.required-safety-factor" class="org.scarp.method.designbasis.RequiredFactor" nameKey="name" task="requirements"/>
    <calculator id="odm.protection-class" class="org.scarp.method.designbasis.ProtectionClass" nameKey="class-name" task="requirements"/>
    <calculator id="odm.traffic-load" class="org.scarp.method.designbasis.TrafficLoad" nameKey="traffic-name" task="requirements"/>
    <calculator id="odm.seismic-coefficient" class="org.scarp.method.designbasis.SeismicCoefficient" nameKey="seismic-name" task="requirements"/>
    <sectionMethod id="odm.design-situations" class="org.scarp.method.designbasis.DesignSituations" nameKey="situations-name" task="requirements"/>
  </extension>
</plugin>
