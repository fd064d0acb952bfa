<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.template.full.feature" label="Full laboratory report" version="0.1.0.qualifier">
  <plugin id="org.soilbench.template.full" version="0.0.0"/>
</feature>
