<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <sliceMethod id="sample.fellenius" class="com.example.sample.Fellenius" nameKey="fellenius"/>
    <sectionMethod id="sample.slide-weight" class="com.example.sample.SlideWeight" nameKey="slide-weight" task="stability"/>
    <openingMethod id="sample.kirsch" class="com.example.sample.Kirsch" nameKey="kirsch" task="underground"/>
    <calculator id="sample.infinite-slope" class="com.example.sample.InfiniteSlope" nameKey="infinite-slope" task="stability"/>
  </extension>
  <extension point="org.scarp.api.examples">
    <example name="sample"/>
  </extension>
</plugin>
