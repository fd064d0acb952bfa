<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.stressincrement.feature" label="Stress increment" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.stressincrement" version="0.0.0"/>
</feature>
