<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.template.worksheet.feature" label="Bench worksheet" version="0.1.0.qualifier">
  <plugin id="org.soilbench.template.worksheet" version="0.0.0"/>
</feature>
