<?xml version="1.0" encoding="UTF-8"?>
<!-- The repository holds every feature of soilbench.product. Listed here is what it holds besides. -->
<site>
  <!-- Not installed: for plugins that are built against this repository. -->
  <bundle id="org.jspecify.jspecify"/>
  <bundle id="org.osgi.annotation.versioning"/>
  <bundle id="org.osgi.service.component.annotations"/>
</site>
