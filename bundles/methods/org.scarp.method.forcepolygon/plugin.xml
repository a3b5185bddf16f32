<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="vnimi.force-polygon" class="org.scarp.method.forcepolygon.PolygonOnSection" nameKey="force-polygon" task="stability"/>
  </extension>
</plugin>
