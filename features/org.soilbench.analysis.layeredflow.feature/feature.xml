<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.layeredflow.feature" label="Layered flow" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.layeredflow" version="0.0.0"/>
</feature>
