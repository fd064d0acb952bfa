<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.flownet.feature" label="Flow net" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.flownet" version="0.0.0"/>
</feature>
