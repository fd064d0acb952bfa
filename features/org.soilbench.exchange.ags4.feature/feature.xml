<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.exchange.ags4.feature" label="AGS4 exchange" version="0.1.0.qualifier">
  <plugin id="org.soilbench.exchange.ags4" version="0.0.0"/>
</feature>
