<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="cofferdam.cofferdam-layout-rules" class="org.scarp.method.damlayout.LayoutRules" nameKey="rules-name" task="layout"/>
    <calculator id="cofferdam.foundation-junction-choice" class="org.scarp.method.damlayout.JunctionChoice" nameKey="junction-name" task="layout"/>
    <calculator id="cofferdam.settlement-allowance" class="org.scarp.method.damlayout.SettlementAllowance" nameKey="allowance-name" task="deformation"/>
    <calculator id="cofferdam.crest-settlement" class="org.scarp.method.damlayout.CrestSettlement" nameKey="crest-name" task="deformation"/>
    <calculator id="cofferdam.foundation-settlement-time" class="org.scarp.method.damlayout.FoundationSettlement" nameKey="course-name" task="deformation"/>
  </extension>
</plugin>
