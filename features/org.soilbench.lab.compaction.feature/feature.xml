<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.compaction.feature" label="Compaction" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.compaction" version="0.0.0"/>
</feature>
