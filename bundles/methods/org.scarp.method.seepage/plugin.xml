<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="fe.seepage" class="org.scarp.method.seepage.SeepageAnalysis" nameKey="name" task="water"/>
  </extension>
</plugin>
