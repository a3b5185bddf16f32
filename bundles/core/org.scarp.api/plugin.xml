<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Calculation methods" schema="schema/methods.exsd"/>
  <extension-point id="templates" name="New-project wizards" schema="schema/templates.exsd"/>
  <extension-point id="examples" name="Example projects" schema="schema/examples.exsd"/>
  <extension-point id="catalogues" name="Material catalogues" schema="schema/catalogues.exsd"/>
</plugin>
