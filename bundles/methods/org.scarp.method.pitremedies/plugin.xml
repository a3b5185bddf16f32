<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.buttress" class="org.scarp.method.pitremedies.Buttress" nameKey="buttress" task="structures"/>
    <calculator id="vnimi.filter-berm" class="org.scarp.method.pitremedies.FilterBerm" nameKey="filter-berm" task="structures"/>
    <calculator id="vnimi.remedy-selection" class="org.scarp.method.pitremedies.RemedySelection" nameKey="remedy-selection" task="planning"/>
  </extension>
</plugin>
