<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.unconfinedcompression.feature" label="Unconfined compression" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.unconfinedcompression" version="0.0.0"/>
</feature>
