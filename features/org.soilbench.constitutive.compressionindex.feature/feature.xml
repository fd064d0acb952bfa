<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.constitutive.compressionindex.feature" label="Compression index model" version="0.1.0.qualifier">
  <plugin id="org.soilbench.constitutive.compressionindex" version="0.0.0"/>
</feature>
