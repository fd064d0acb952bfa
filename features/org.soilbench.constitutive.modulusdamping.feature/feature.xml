<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.modulusdamping.feature" label="Shear modulus and damping" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.modulusdamping" version="0.0.0"/>
</feature>
