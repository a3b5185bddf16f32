<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="tsniis.cut-design" class="org.scarp.method.cutdesign.CutDesign" nameKey="name" task="layout"/>
  </extension>
</plugin>
