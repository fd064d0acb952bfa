<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.mohrcoulomb.feature" label="Mohr-Coulomb" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.mohrcoulomb" version="0.0.0"/>
</feature>
