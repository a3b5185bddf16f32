<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.examples">
    <example name="khosta" order="10"/>
    <example name="khosta-design" order="20"/>
    <example name="road-cut" order="30"/>
    <example name="weak-seam" order="40"/>
    <example name="dam-seepage" order="50"/>
    <example name="excavation" order="60"/>
  </extension>
</plugin>
