<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.specificgravity.feature" label="Specific gravity" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.specificgravity" version="0.0.0"/>
</feature>
