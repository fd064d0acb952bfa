<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.porepressuread.feature" label="Pore pressure history (Ad)" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.porepressuread" version="0.0.0"/>
</feature>
