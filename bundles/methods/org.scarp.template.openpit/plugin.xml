<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.openpit.PitWall" order="30"/>
    <template class="org.scarp.template.openpit.Dump" order="40"/>
  </extension>
</plugin>
