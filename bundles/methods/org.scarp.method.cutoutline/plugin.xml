<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="tsniis.typical-design" class="org.scarp.method.cutoutline.Typical" nameKey="typical-name" task="layout"/>
    <calculator id="tsniis.individual-design" class="org.scarp.method.cutoutline.Individual" nameKey="individual-name" task="layout"/>
    <calculator id="tsniis.discounted-cost" class="org.scarp.method.cutoutline.Costs$Variants" nameKey="cost-name" task="layout"/>
    <calculator id="tsniis.cheapest-angle" class="org.scarp.method.cutoutline.Costs$Angles" nameKey="angle-name" task="layout"/>
    <calculator id="tsniis.survey-scope" class="org.scarp.method.cutoutline.SurveyScope" nameKey="survey-name" task="planning"/>
  </extension>
</plugin>
