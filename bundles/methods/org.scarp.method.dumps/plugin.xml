<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="vnimi.dump" class="org.scarp.method.dumps.Dump" nameKey="dump" task="stability"/>
    <calculator id="vnimi.dump-scheme-selection" class="org.scarp.method.dumps.DumpSelection" nameKey="dump-scheme-selection" task="planning"/>
    <calculator id="vnimi.dump-safety-factor" class="org.scarp.method.dumps.DumpFactor" nameKey="dump-safety-factor" task="requirements"/>
    <calculator id="vnimi.dump-mixture-strength" class="org.scarp.method.dumps.Mixture" nameKey="dump-mixture-strength" task="strength"/>
    <calculator id="vnimi.dump-on-weak-contact" class="org.scarp.method.dumps.WeakContactDump" nameKey="dump-on-weak-contact" task="stability"/>
    <calculator id="vnimi.dump-on-weak-layer" class="org.scarp.method.dumps.WeakLayerDump" nameKey="dump-on-weak-layer" task="stability"/>
    <calculator id="vnimi.dump-settlement" class="org.scarp.method.dumps.DumpSettlement" nameKey="dump-settlement" task="deformation"/>
    <calculator id="vnimi.dump-undercut" class="org.scarp.method.dumps.DumpUndercut" nameKey="dump-undercut" task="stability"/>
    <calculator id="vnimi.dump-bearing-capacity" class="org.scarp.method.dumps.BearingCapacity" nameKey="dump-bearing-capacity" task="stability"/>
    <calculator id="vnimi.loaded-dump" class="org.scarp.method.dumps.LoadedDump" nameKey="loaded-dump" task="stability"/>
    <calculator id="vnimi.truck-tipping" class="org.scarp.method.dumps.TruckTipping" nameKey="truck-tipping" task="stability"/>
  </extension>
</plugin>
