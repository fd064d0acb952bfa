<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.triaxialcu.feature" label="Consolidated undrained triaxial" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.triaxialcu" version="0.0.0"/>
</feature>
