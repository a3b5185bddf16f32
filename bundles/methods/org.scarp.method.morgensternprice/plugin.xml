<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="lem.morgenstern-price" class="org.scarp.method.morgensternprice.MorgensternPrice" nameKey="name"/>
  </extension>
</plugin>
