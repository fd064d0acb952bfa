<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.cbr.feature" label="California bearing ratio" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.cbr" version="0.0.0"/>
</feature>
