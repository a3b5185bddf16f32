<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.lowe-karafiath" class="org.scarp.method.lowekarafiath.LoweKarafiath" nameKey="name"/>
  </extension>
</plugin>
