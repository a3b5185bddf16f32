<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.compare-models" class="org.scarp.method.confinement.Comparison" nameKey="comparison" task="underground"/>
    <openingMethod id="tunnel.ground-reaction-curve" class="org.scarp.method.confinement.GroundReaction" nameKey="curve" task="underground"/>
    <calculator id="tunnel.roof-load" class="org.scarp.method.confinement.RoofLoad" nameKey="roof" task="underground"/>
    <openingMethod id="tunnel.min-support-pressure" class="org.scarp.method.confinement.LeastPressure" nameKey="least" task="underground"/>
    <openingMethod id="tunnel.support-equilibrium" class="org.scarp.method.confinement.SupportEquilibrium" nameKey="equilibrium" task="underground"/>
    <openingMethod id="tunnel.lightest-ring" class="org.scarp.method.confinement.LightestRing" nameKey="lightest" task="underground"/>
    <openingMethod id="tunnel.latest-installation" class="org.scarp.method.confinement.LatestInstallation" nameKey="latest" task="underground"/>
    <calculator id="tunnel.support-ring" class="org.scarp.method.confinement.RingSupport" nameKey="ring" task="underground"/>
    <calculator id="tunnel.support-bolts" class="org.scarp.method.confinement.BoltSupport" nameKey="bolts" task="underground"/>
    <calculator id="tunnel.support-sets" class="org.scarp.method.confinement.SteelSupport" nameKey="sets" task="underground"/>
    <calculator id="tunnel.support-model-choice" class="org.scarp.method.confinement.ModelChoice" nameKey="choice" task="underground"/>
  </extension>
</plugin>
