<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.scarp.api.methods">
    <calculator id="tsniis.general-stability-check" class="org.scarp.method.cutstability.JointChecks$GeneralStability" nameKey="general-name" task="stability"/>
    <calculator id="tsniis.joint-orientation-class" class="org.scarp.method.cutstability.JointChecks$OrientationClass" nameKey="orientation-name" task="stability"/>
    <calculator id="tsniis.scheme-selection" class="org.scarp.method.cutstability.JointChecks$SchemeSelection" nameKey="selection-name" task="planning"/>
    <calculator id="tsniis.scheme-01-vertical-favourable" class="org.scarp.method.cutstability.MassSchemes$VerticalFavourable" nameKey="name-01" task="stability"/>
    <calculator id="tsniis.scheme-02-vertical-unfavourable" class="org.scarp.method.cutstability.OneBlockSchemes$VerticalUnfavourable" nameKey="name-02" task="stability"/>
    <calculator id="tsniis.scheme-03-planar" class="org.scarp.method.cutstability.OneBlockSchemes$Planar" nameKey="name-03" task="stability"/>
    <calculator id="tsniis.scheme-04-face-on-bedding" class="org.scarp.method.cutstability.TwoBlockSchemes$FaceOnBedding" nameKey="name-04" task="stability"/>
    <calculator id="tsniis.scheme-05-steep-bedding" class="org.scarp.method.cutstability.TwoBlockSchemes$SteepBedding" nameKey="name-05" task="stability"/>
    <calculator id="tsniis.scheme-06-two-sets-face" class="org.scarp.method.cutstability.TwoBlockSchemes$TwoSetsFace" nameKey="name-06" task="stability"/>
    <calculator id="tsniis.scheme-07-two-sets" class="org.scarp.method.cutstability.TwoBlockSchemes$TwoSets" nameKey="name-07" task="stability"/>
    <calculator id="tsniis.scheme-08-back-joint" class="org.scarp.method.cutstability.OneBlockSchemes$WithBackJoint" nameKey="name-08" task="stability"/>
    <calculator id="tsniis.scheme-09-circular" class="org.scarp.method.cutstability.MassSchemes$Circular" nameKey="name-09" task="stability"/>
    <calculator id="tsniis.scheme-10-bedded" class="org.scarp.method.cutstability.MassSchemes$Bedded" nameKey="name-10" task="stability"/>
    <calculator id="tsniis.scheme-10-quick" class="org.scarp.method.cutstability.QuickBedded" nameKey="name-quick" task="stability"/>
    <calculator id="tsniis.scheme-11-wedge" class="org.scarp.method.cutstability.WedgeScheme" nameKey="name-11" task="stability"/>
    <calculator id="tsniis.scheme-12-no-sets" class="org.scarp.method.cutstability.MassSchemes$NoSets" nameKey="name-12" task="stability"/>
    <calculator id="tsniis.scheme-13-weathered-layer" class="org.scarp.method.cutstability.MassSchemes$WeatheredLayer" nameKey="name-13" task="stability"/>
  </extension>
</plugin>
