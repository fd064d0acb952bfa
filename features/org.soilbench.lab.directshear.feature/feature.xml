<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.directshear.feature" label="Direct shear" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.directshear" version="0.0.0"/>
</feature>
