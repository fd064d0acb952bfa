<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.hyperbolic.feature" label="Hyperbolic model" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.hyperbolic" version="0.0.0"/>
</feature>
