<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.porepressureseed.feature" label="Pore pressure build-up (Seed)" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.porepressureseed" version="0.0.0"/>
</feature>
