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
    <command id="org.scarp.ui.manual" name="manual"/>
    <command id="org.scarp.ui.new" name="new"/>
    <command id="org.scarp.ui.start" name="start"/>
    <command id="org.scarp.ui.model" name="model"/>
    <command id="org.scarp.ui.answers" name="answers"/>
    <command id="org.scarp.ui.methods" name="methods"/>
    <command id="org.scarp.ui.open" name="open"/>
    <command id="org.scarp.ui.import" name="import"/>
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
    <key commandId="org.scarp.ui.new" schemeId="org.scarp.ui.keys" sequence="M1+N"/>
    <key commandId="org.scarp.ui.model" schemeId="org.scarp.ui.keys" sequence="M1+1"/>
    <key commandId="org.scarp.ui.answers" schemeId="org.scarp.ui.keys" sequence="M1+2"/>
    <key commandId="org.scarp.ui.methods" schemeId="org.scarp.ui.keys" sequence="M1+3"/>
    <key commandId="org.scarp.ui.open" schemeId="org.scarp.ui.keys" sequence="M1+O"/>
    <key commandId="org.scarp.ui.import" schemeId="org.scarp.ui.keys" sequence="M1+I"/>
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
    <key commandId="org.scarp.ui.manual" schemeId="org.scarp.ui.keys" sequence="F1"/>
    <key commandId="org.scarp.ui.cancel" schemeId="org.scarp.ui.keys" sequence="M2+F5"/>
    <key commandId="org.scarp.ui.redo" schemeId="org.scarp.ui.keys" sequence="M1+M2+Z"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.scarp.ui.start" name="start" class="org.scarp.ui.Perspective$Factory" fixed="true"/>
    <perspective id="org.scarp.ui.model" name="model" class="org.scarp.ui.Perspective$Factory" fixed="true"/>
    <perspective id="org.scarp.ui.answers" name="answers" class="org.scarp.ui.Perspective$Factory" fixed="true"/>
    <perspective id="org.scarp.ui.methods" name="methods" class="org.scarp.ui.Perspective$Factory" fixed="true"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.scarp.ui.welcome" name="welcome" icon="icons/home.svg" class="org.scarp.ui.start.WelcomeView"/>
    <view id="org.scarp.ui.project" name="project" icon="icons/tree.svg" class="org.scarp.ui.views.ProjectView"/>
    <view id="org.scarp.ui.outline" name="outline" icon="icons/outline.svg" class="org.scarp.ui.views.OutlineView"/>
    <view id="org.scarp.ui.properties" name="properties" icon="icons/properties.svg" class="org.scarp.ui.views.PropertiesView"/>
    <view id="org.scarp.ui.coordinates" name="coordinates" icon="icons/table.svg" class="org.scarp.ui.views.CoordinatesView"/>
    <view id="org.scarp.ui.materials" name="materials" icon="icons/materials.svg" class="org.scarp.ui.views.MaterialsView"/>
    <view id="org.scarp.ui.scenarios" name="scenarios" icon="icons/scenario.svg" class="org.scarp.ui.views.ScenariosView"/>
    <view id="org.scarp.ui.scatter" name="scatter" icon="icons/scatter.svg" class="org.scarp.ui.views.ScatterView"/>
    <view id="org.scarp.ui.problems" name="problems" icon="icons/note.svg" class="org.scarp.ui.views.ProblemsView"/>
    <view id="org.scarp.ui.progress" name="progress" icon="icons/progress.svg" class="org.scarp.ui.views.ProgressView"/>
    <view id="org.scarp.ui.catalogue" name="catalogue" icon="icons/catalogue.svg" class="org.scarp.ui.views.CatalogueView"/>
    <view id="org.scarp.ui.method" name="method" icon="icons/analysis.svg" class="org.scarp.ui.views.MethodView"/>
    <view id="org.scarp.ui.results" name="results" icon="icons/verdicts.svg" class="org.scarp.ui.results.ResultsView"/>
    <view id="org.scarp.ui.slice" name="slice" icon="icons/slice.svg" class="org.scarp.ui.results.SliceView"/>
    <view id="org.scarp.ui.diagrams" name="diagrams" icon="icons/results.svg" class="org.scarp.ui.results.DiagramsView"/>
    <view id="org.scarp.ui.fields" name="fields" icon="icons/fields.svg" class="org.scarp.ui.results.FieldsView"/>
    <view id="org.scarp.ui.steps" name="steps" icon="icons/steps.svg" class="org.scarp.ui.results.StepsView"/>
    <view id="org.scarp.ui.tables" name="tables" icon="icons/table.svg" class="org.scarp.ui.results.TablesView"/>
    <view id="org.scarp.ui.study" name="study" icon="icons/study.svg" class="org.scarp.ui.results.StudyView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scarp.ui.editor" name="Section" icon="icons/scarp.svg" class="org.scarp.ui.editor.ProjectEditor"/>
  </extension>
</plugin>
