<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.rockcut.RockCut" order="50"/>
  </extension>
  <extension point="org.scarp.api.examples">
    <example name="jointed-cut" order="80"/>
    <example name="cut-in-argillite" order="81"/>
    <example name="cut-in-weathered-rock" order="82"/>
  </extension>
</plugin>
