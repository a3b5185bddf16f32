<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="cofferdam.pore-diameter" class="org.scarp.method.seepagestrength.PoreDiameter" nameKey="pore-name" task="water"/>
    <calculator id="cofferdam.contact-erosion" class="org.scarp.method.seepagestrength.ContactErosion" nameKey="erosion-name" task="water"/>
    <calculator id="cofferdam.contact-erosion-noncohesive" class="org.scarp.method.seepagestrength.CohesionlessErosion" nameKey="sand-name" task="water"/>
    <calculator id="cofferdam.downstream-slope-seepage" class="org.scarp.method.seepagestrength.DownstreamSlope" nameKey="slope-name" task="water"/>
    <calculator id="cofferdam.exit-heave" class="org.scarp.method.seepagestrength.ExitHeave" nameKey="heave-name" task="water"/>
    <calculator id="cofferdam.heave-surcharge" class="org.scarp.method.seepagestrength.HeaveSurcharge" nameKey="surcharge-name" task="water"/>
  </extension>
</plugin>
