<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.slopes.SimpleSlope" order="10"/>
    <template class="org.scarp.template.slopes.Embankment" order="20"/>
    <template class="org.scarp.template.slopes.EmptySection" order="90"/>
  </extension>
</plugin>
