<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sectionMethod id="cofferdam.safety-case" class="org.scarp.method.safetycase.SafetyCase" nameKey="name" task="stability"/>
  </extension>
</plugin>
