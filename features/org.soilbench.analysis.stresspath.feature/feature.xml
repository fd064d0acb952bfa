<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.stresspath.feature" label="Stress path" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.stresspath" version="0.0.0"/>
</feature>
