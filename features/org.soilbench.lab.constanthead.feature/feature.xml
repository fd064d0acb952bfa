<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.constanthead.feature" label="Constant head permeability" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.constanthead" version="0.0.0"/>
</feature>
