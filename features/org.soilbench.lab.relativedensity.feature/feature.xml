<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.relativedensity.feature" label="Relative density" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.relativedensity" version="0.0.0"/>
</feature>
