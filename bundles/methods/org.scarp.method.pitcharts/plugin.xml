<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.tension-crack-depth" class="org.scarp.method.pitcharts.TensionCrack" nameKey="tension-crack-depth" task="stability"/>
    <calculator id="vnimi.prism-width" class="org.scarp.method.pitcharts.PrismWidth" nameKey="prism-width" task="layout"/>
    <calculator id="vnimi.vertical-slope-height" class="org.scarp.method.pitcharts.VerticalSlope" nameKey="vertical-slope-height" task="stability"/>
    <calculator id="vnimi.vertical-undercut-height" class="org.scarp.method.pitcharts.VerticalUndercut" nameKey="vertical-undercut-height" task="stability"/>
    <calculator id="vnimi.slip-kink-angles" class="org.scarp.method.pitcharts.KinkAngles" nameKey="slip-kink-angles" task="stability"/>
    <calculator id="vnimi.safety-factor-from-angle" class="org.scarp.method.pitcharts.FactorFromAngle" nameKey="safety-factor-from-angle" task="stability"/>
    <calculator id="vnimi.chart-interpolation" class="org.scarp.method.pitcharts.ChartReading" nameKey="chart-interpolation" task="stability"/>
    <calculator id="vnimi.limit-chart" class="org.scarp.method.pitcharts.LimitChart" nameKey="limit-chart" task="stability"/>
  </extension>
</plugin>
