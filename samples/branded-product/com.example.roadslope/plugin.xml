<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="RoadSlope" application="org.scarp.cli.application">
      <property name="splashImage" value="splash.png"/>
      <property name="windowImages" value="logo.png"/>
      <!-- The workbench's keys. Every product needs this line. -->
      <property name="preferenceCustomization" value="platform:/plugin/org.scarp.ui/plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.scarp.api.methods">
    <calculator id="roadslope.traffic-layer" class="com.example.roadslope.TrafficLayer" nameKey="name" task="layout"/>
  </extension>
  <extension point="org.scarp.api.catalogues">
    <catalogue class="com.example.roadslope.Fills" order="0"/>
  </extension>
</plugin>
