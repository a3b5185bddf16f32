<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="odm.fos-3d-columns" class="org.scarp.method.columns.GivenSurfaces" nameKey="name" task="stability"/>
    <sectionMethod id="odm.fos-3d-ellipsoid" class="org.scarp.method.columns.Ellipsoid" nameKey="ellipsoid-name" task="stability"/>
  </extension>
</plugin>
