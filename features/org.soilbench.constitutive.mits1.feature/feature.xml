<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.mits1.feature" label="MIT-S1 compression model" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.mits1" version="0.0.0"/>
</feature>
