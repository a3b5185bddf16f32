<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.shashenko" class="org.scarp.method.loosening.Shashenko" nameKey="shashenko" task="underground"/>
    <openingMethod id="tunnel.litvinsky" class="org.scarp.method.loosening.Litvinsky" nameKey="litvinsky" task="underground"/>
    <openingMethod id="tunnel.litvinsky-min-support" class="org.scarp.method.loosening.LitvinskyLeastSupport" nameKey="least" task="underground"/>
    <calculator id="tunnel.bulking-factor" class="org.scarp.method.loosening.BulkingFactor" nameKey="bulking" task="underground"/>
    <calculator id="tunnel.large-strain-correction" class="org.scarp.method.loosening.LargeStrain" nameKey="large" task="underground"/>
  </extension>
</plugin>
