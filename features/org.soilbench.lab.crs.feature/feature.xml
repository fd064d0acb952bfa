<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.crs.feature" label="Constant rate of strain consolidation" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.crs" version="0.0.0"/>
</feature>
