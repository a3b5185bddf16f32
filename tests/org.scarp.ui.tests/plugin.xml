<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="test.column" class="org.scarp.ui.tests.SoilColumn" nameKey="name" task="strength"/>
    <calculator id="test.head" class="org.scarp.ui.tests.RisingHead" nameKey="head" task="strength"/>
  </extension>
</plugin>
