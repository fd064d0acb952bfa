<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.phase.feature" label="Phase relations" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.phase" version="0.0.0"/>
</feature>
