<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.modifiedcamclay.feature" label="Modified Cam-clay" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.modifiedcamclay" version="0.0.0"/>
</feature>
