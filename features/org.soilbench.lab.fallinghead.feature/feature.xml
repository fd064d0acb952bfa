<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.fallinghead.feature" label="Falling head permeability" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.fallinghead" version="0.0.0"/>
</feature>
