<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.tunnel.Portal" order="70"/>
    <template class="org.scarp.template.tunnel.Drift" order="75"/>
  </extension>
  <extension point="org.scarp.api.examples">
    <example name="deep-drift" order="150"/>
  </extension>
</plugin>
