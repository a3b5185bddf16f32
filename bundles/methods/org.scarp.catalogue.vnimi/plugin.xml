<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.catalogues">
    <catalogue class="org.scarp.catalogue.vnimi.Rocks" order="10"/>
    <catalogue class="org.scarp.catalogue.vnimi.Soils" order="20"/>
    <catalogue class="org.scarp.catalogue.vnimi.DumpMaterials" order="30"/>
    <catalogue class="org.scarp.catalogue.vnimi.DumpFoundations" order="40"/>
  </extension>
</plugin>
