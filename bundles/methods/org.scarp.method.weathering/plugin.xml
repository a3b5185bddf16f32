<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="tsniis.wet-dry-test" class="org.scarp.method.weathering.WetDryTest" nameKey="wet-dry-name" task="strength"/>
    <calculator id="tsniis.weathering-group" class="org.scarp.method.weathering.Resistance$WeatheringGroup" nameKey="group-name" task="strength"/>
    <calculator id="tsniis.weathering-cycle-ratio" class="org.scarp.method.weathering.Resistance$Ratio" nameKey="ratio-name" task="strength"/>
    <calculator id="tsniis.weathered-zone-depth" class="org.scarp.method.weathering.Resistance$Depth" nameKey="depth-name" task="deformation"/>
    <calculator id="tsniis.ravelling-intensity" class="org.scarp.method.weathering.RavellingIntensity" nameKey="intensity-name" task="deformation"/>
    <calculator id="tsniis.ravelling-with-clearing" class="org.scarp.method.weathering.RavellingForecast$WithClearing" nameKey="clearing-name" task="deformation"/>
    <calculator id="tsniis.ravelling-with-talus" class="org.scarp.method.weathering.RavellingForecast$WithTalus" nameKey="talus-name" task="deformation"/>
    <calculator id="tsniis.surface-slump" class="org.scarp.method.weathering.SurfaceSlump" nameKey="slump-name" task="stability"/>
  </extension>
</plugin>
