<?xml version="1.0" encoding="UTF-8"?>
<!-- Views take their titles from Messages when they open, since the language is chosen after this file is read. -->
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.scarp.ui.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Scarp" application="org.scarp.cli.application">
      <property name="appName" value="Scarp"/>
      <property name="windowImages" value="icons/scarp.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.scarp.ui.keys" name="Scarp"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.scarp.ui.perspective" name="Scarp" class="org.scarp.ui.Perspective" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.scarp.ui.project" name="Project" icon="icons/tree.svg" class="org.scarp.ui.views.ProjectView"/>
    <view id="org.scarp.ui.properties" name="Properties" icon="icons/properties.svg" class="org.scarp.ui.views.PropertiesView"/>
    <view id="org.scarp.ui.results" name="Results" icon="icons/results.svg" class="org.scarp.ui.views.ResultsView"/>
    <view id="org.scarp.ui.problems" name="Problems" icon="icons/note.svg" class="org.scarp.ui.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scarp.ui.editor" name="Section" icon="icons/scarp.svg" class="org.scarp.ui.editor.ProjectEditor"/>
  </extension>
</plugin>
