<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.analysis.seismicprofile.feature" label="Seismic profile" version="0.1.0.qualifier">
  <plugin id="org.soilbench.analysis.seismicprofile" version="0.0.0"/>
</feature>
