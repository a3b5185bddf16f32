<?xml version="1.0" encoding="UTF-8"?>
<!-- Views and commands take their labels from Messages, since the language is chosen after this file is read. -->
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
  <extension point="org.eclipse.ui.commands">
    <command id="org.scarp.ui.open" name="open"/>
    <command id="org.scarp.ui.save" name="save"/>
    <command id="org.scarp.ui.saveAs" name="saveAs"/>
    <command id="org.scarp.ui.report" name="report"/>
    <command id="org.scarp.ui.close" name="close"/>
    <command id="org.scarp.ui.quit" name="quit"/>
    <command id="org.scarp.ui.undo" name="undo"/>
    <command id="org.scarp.ui.redo" name="redo"/>
    <command id="org.scarp.ui.fit" name="fit"/>
    <command id="org.scarp.ui.zoomIn" name="zoomIn"/>
    <command id="org.scarp.ui.zoomOut" name="zoomOut"/>
    <command id="org.scarp.ui.run" name="run"/>
    <command id="org.scarp.ui.cancel" name="cancel"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.scarp.ui.keys" name="Scarp"/>
    <key commandId="org.scarp.ui.open" schemeId="org.scarp.ui.keys" sequence="M1+O"/>
    <key commandId="org.scarp.ui.save" schemeId="org.scarp.ui.keys" sequence="M1+S"/>
    <key commandId="org.scarp.ui.saveAs" schemeId="org.scarp.ui.keys" sequence="M1+M2+S"/>
    <key commandId="org.scarp.ui.report" schemeId="org.scarp.ui.keys" sequence="M1+R"/>
    <key commandId="org.scarp.ui.close" schemeId="org.scarp.ui.keys" sequence="M1+W"/>
    <key commandId="org.scarp.ui.quit" schemeId="org.scarp.ui.keys" sequence="M1+Q"/>
    <key commandId="org.scarp.ui.undo" schemeId="org.scarp.ui.keys" sequence="M1+Z"/>
    <key commandId="org.scarp.ui.redo" schemeId="org.scarp.ui.keys" sequence="M1+Y"/>
    <key commandId="org.scarp.ui.fit" schemeId="org.scarp.ui.keys" sequence="M1+0"/>
    <key commandId="org.scarp.ui.zoomIn" schemeId="org.scarp.ui.keys" sequence="M1+="/>
    <key commandId="org.scarp.ui.zoomOut" schemeId="org.scarp.ui.keys" sequence="M1+-"/>
    <key commandId="org.scarp.ui.run" schemeId="org.scarp.ui.keys" sequence="F5"/>
    <key commandId="org.scarp.ui.cancel" schemeId="org.scarp.ui.keys" sequence="M2+F5"/>
    <key commandId="org.scarp.ui.redo" schemeId="org.scarp.ui.keys" sequence="M1+M2+Z"/>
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
