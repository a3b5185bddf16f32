<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.fe-opening" class="org.scarp.method.excavation.FiniteElementOpening" nameKey="name" task="underground"/>
  </extension>
</plugin>
