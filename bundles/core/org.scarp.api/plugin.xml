<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Calculation methods" schema="schema/methods.exsd"/>
</plugin>
