<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.liberman" class="org.scarp.method.brittle.Liberman" nameKey="liberman" task="underground"/>
    <openingMethod id="tunnel.baklashov-kartozia" class="org.scarp.method.brittle.BaklashovKartozia" nameKey="baklashov" task="underground"/>
    <openingMethod id="tunnel.spherical-cavity" class="org.scarp.method.brittle.SphericalCavity" nameKey="sphere" task="underground"/>
  </extension>
</plugin>
