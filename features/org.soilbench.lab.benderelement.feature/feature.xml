<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.benderelement.feature" label="Bender element test" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.benderelement" version="0.0.0"/>
</feature>
