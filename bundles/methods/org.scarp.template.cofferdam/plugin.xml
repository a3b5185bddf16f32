<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.templates">
    <template class="org.scarp.template.cofferdam.Cofferdam" order="60"/>
  </extension>
  <extension point="org.scarp.api.examples">
    <example name="lock-cofferdam" order="55"/>
  </extension>
</plugin>
