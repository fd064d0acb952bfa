<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.filter.feature" label="Filter design" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.filter" version="0.0.0"/>
</feature>
