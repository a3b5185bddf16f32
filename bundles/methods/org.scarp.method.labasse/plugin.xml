<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <openingMethod id="tunnel.fenner" class="org.scarp.method.labasse.Fenner" nameKey="fenner" task="underground"/>
    <openingMethod id="tunnel.labasse" class="org.scarp.method.labasse.Labasse" nameKey="labasse" task="underground"/>
    <openingMethod id="tunnel.elastoplastic-reference" class="org.scarp.method.labasse.ElastoplasticReference" nameKey="reference" task="underground"/>
  </extension>
</plugin>
