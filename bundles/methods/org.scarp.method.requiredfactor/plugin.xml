<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="odm.required-safety-factor" class="org.scarp.method.requiredfactor.RequiredFactor" nameKey="name" task="requirements"/>
  </extension>
</plugin>
