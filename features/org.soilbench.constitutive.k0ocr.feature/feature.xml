<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.k0ocr.feature" label="K0 and overconsolidation" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.k0ocr" version="0.0.0"/>
</feature>
