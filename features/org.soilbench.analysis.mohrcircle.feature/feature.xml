<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.mohrcircle.feature" label="Mohr circle" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.mohrcircle" version="0.0.0"/>
</feature>
