<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.template.certificate.feature" label="Test certificate" version="0.1.0.qualifier">
  <plugin id="org.soilbench.template.certificate" version="0.0.0"/>
</feature>
