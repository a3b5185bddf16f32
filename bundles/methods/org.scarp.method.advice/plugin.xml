<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="odm.method-selection" class="org.scarp.method.advice.MethodSelection" nameKey="method-name" task="planning"/>
    <calculator id="odm.design-sections" class="org.scarp.method.advice.DesignSections" nameKey="sections-name" task="planning"/>
    <calculator id="odm.survey-scope" class="org.scarp.method.advice.SurveyScope" nameKey="survey-name" task="planning"/>
    <calculator id="odm.structure-selection" class="org.scarp.method.advice.StructureSelection" nameKey="structure-name" task="structures"/>
  </extension>
</plugin>
