<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.smallstrainstiffness.feature" label="Small-strain stiffness" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.smallstrainstiffness" version="0.0.0"/>
</feature>
