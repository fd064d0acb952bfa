<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.k0consolidation.feature" label="K0 consolidation test" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.k0consolidation" version="0.0.0"/>
</feature>
