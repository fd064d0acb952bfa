<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.triaxialcd.feature" label="Consolidated drained triaxial" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.triaxialcd" version="0.0.0"/>
</feature>
