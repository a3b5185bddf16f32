<?xml version="1.0" encoding="UTF-8"?>
<feature id="com.example.roadslope.feature" label="RoadSlope" version="1.0.0.qualifier" provider-name="Example Roads Ltd">
  <plugin id="com.example.roadslope" version="0.0.0"/>
</feature>
