<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.soilbench.platform.feature" label="Soilbench platform" version="0.1.0.qualifier">
  <plugin id="org.soilbench.api" version="0.0.0"/>
  <plugin id="org.soilbench.charts" version="0.0.0"/>
  <plugin id="org.soilbench.cli" version="0.0.0"/>
  <plugin id="org.soilbench.collections" version="0.0.0"/>
  <plugin id="org.soilbench.engine" version="0.0.0"/>
  <plugin id="org.soilbench.installer" version="0.0.0"/>
  <plugin id="org.soilbench.mechanics" version="0.0.0"/>
  <plugin id="org.soilbench.model" version="0.0.0"/>
  <plugin id="org.soilbench.profile" version="0.0.0"/>
  <plugin id="org.soilbench.project" version="0.0.0"/>
  <plugin id="org.soilbench.report" version="0.0.0"/>
  <plugin id="org.soilbench.sheets" version="0.0.0"/>
  <plugin id="org.soilbench.store" version="0.0.0"/>
  <plugin id="org.soilbench.units" version="0.0.0"/>
  <plugin id="org.soilbench.verification" version="0.0.0"/>
  <plugin id="org.soilbench.workbench" version="0.0.0"/>
  <!-- p2 follows the manifests. Listed below is what is needed at run time, yet required by none. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.director.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.operations" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.eclipse" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.touchpoint.natives" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.transport.ecf" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.artifact.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.p2.metadata.repository" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.frameworkadmin.equinox" version="0.0.0"/>
  <plugin id="org.eclipse.osgi.compatibility.state" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator.manipulator" version="0.0.0"/>
  <plugin id="org.eclipse.ecf.provider.filetransfer" version="0.0.0"/>
  <plugin id="org.eclipse.birt.data.aggregation" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
