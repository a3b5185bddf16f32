<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.softening-dilatancy" class="org.scarp.method.softening.Softening" nameKey="softening" task="underground"/>
    <openingMethod id="tunnel.softening-dilatancy-time" class="org.scarp.method.softening.SofteningInTime" nameKey="time" task="underground"/>
    <calculator id="tunnel.long-term-strength" class="org.scarp.method.softening.LongTermStrength" nameKey="strength" task="underground"/>
    <calculator id="tunnel.relaxation-time" class="org.scarp.method.softening.RelaxationTime" nameKey="relaxation" task="underground"/>
  </extension>
</plugin>
