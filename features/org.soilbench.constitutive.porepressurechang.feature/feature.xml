<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.porepressurechang.feature" label="Pore pressure build-up (Chang)" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.porepressurechang" version="0.0.0"/>
</feature>
