<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.openpit.PitWall" order="30"/>
    <template class="org.scarp.template.openpit.Dump" order="40"/>
  </extension>
  <extension point="org.scarp.api.examples">
    <example name="pit-wall" order="70"/>
    <example name="footwall" order="72"/>
    <example name="loaded-dump" order="74"/>
  </extension>
</plugin>
