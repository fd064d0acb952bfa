<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.lab.cyclictriaxial.feature" label="Cyclic triaxial test" version="0.1.0.qualifier">
  <plugin id="org.soilbench.lab.cyclictriaxial" version="0.0.0"/>
</feature>
