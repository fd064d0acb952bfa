<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.particlesize.feature" label="Particle size distribution" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.particlesize" version="0.0.0"/>
</feature>
