<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.watercontent.feature" label="Water content" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.watercontent" version="0.0.0"/>
</feature>
