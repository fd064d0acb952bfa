<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.liquefactioncurve.feature" label="Liquefaction resistance curve" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.liquefactioncurve" version="0.0.0"/>
</feature>
