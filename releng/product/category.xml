<?xml version="1.0" encoding="UTF-8"?>
<!-- The suites. The repository holds every feature here and in soilbench.product, which lists those installed at first. -->
<site>
  <category-def name="classification" label="Classification"/>
  <category-def name="earthworks" label="Earthworks"/>
  <category-def name="permeability" label="Permeability"/>
  <category-def name="consolidation" label="Consolidation"/>
  <category-def name="strength" label="Strength"/>
  <category-def name="research" label="Research"/>
  <category-def name="dynamics" label="Dynamics"/>
  <category-def name="design" label="Design"/>
  <category-def name="reporting" label="Reports and exchange"/>

  <!-- Not installed: the annotations that the Javadoc names. -->
  <bundle id="org.jspecify.jspecify"/>
  <bundle id="org.osgi.annotation.versioning"/>

  <feature id="org.soilbench.analysis.classification.feature"><category name="classification"/></feature>
  <feature id="org.soilbench.analysis.filter.feature"><category name="permeability"/><category name="design"/></feature>
  <feature id="org.soilbench.analysis.flownet.feature"><category name="permeability"/><category name="design"/></feature>
  <feature id="org.soilbench.analysis.layeredflow.feature"><category name="permeability"/><category name="design"/></feature>
  <feature id="org.soilbench.analysis.liquefactioncurve.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.analysis.mohrcircle.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.analysis.phase.feature"><category name="classification"/></feature>
  <feature id="org.soilbench.analysis.seismicprofile.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.analysis.settlement.feature"><category name="consolidation"/><category name="design"/></feature>
  <feature id="org.soilbench.analysis.stressincrement.feature"><category name="design"/></feature>
  <feature id="org.soilbench.analysis.stresspath.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.analysis.stressprofile.feature"><category name="design"/></feature>
  <feature id="org.soilbench.constitutive.compressionindex.feature"><category name="consolidation"/></feature>
  <feature id="org.soilbench.constitutive.hyperbolic.feature"><category name="research"/></feature>
  <feature id="org.soilbench.constitutive.k0ocr.feature"><category name="research"/></feature>
  <feature id="org.soilbench.constitutive.mits1.feature"><category name="research"/></feature>
  <feature id="org.soilbench.constitutive.modifiedcamclay.feature"><category name="research"/></feature>
  <feature id="org.soilbench.constitutive.modulusdamping.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.constitutive.mohrcoulomb.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.constitutive.porepressuread.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.constitutive.porepressurechang.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.constitutive.porepressureseed.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.constitutive.smallstrainstiffness.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.exchange.ags4.feature"><category name="reporting"/></feature>
  <feature id="org.soilbench.lab.atterberg.feature"><category name="classification"/></feature>
  <feature id="org.soilbench.lab.benderelement.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.lab.cbr.feature"><category name="earthworks"/></feature>
  <feature id="org.soilbench.lab.compaction.feature"><category name="earthworks"/></feature>
  <feature id="org.soilbench.lab.constanthead.feature"><category name="permeability"/></feature>
  <feature id="org.soilbench.lab.crs.feature"><category name="consolidation"/></feature>
  <feature id="org.soilbench.lab.cyclictriaxial.feature"><category name="dynamics"/></feature>
  <feature id="org.soilbench.lab.directshear.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.fallinghead.feature"><category name="permeability"/></feature>
  <feature id="org.soilbench.lab.k0consolidation.feature"><category name="research"/></feature>
  <feature id="org.soilbench.lab.oedometer.feature"><category name="consolidation"/></feature>
  <feature id="org.soilbench.lab.particlesize.feature"><category name="classification"/></feature>
  <feature id="org.soilbench.lab.pumpingtest.feature"><category name="permeability"/></feature>
  <feature id="org.soilbench.lab.relativedensity.feature"><category name="earthworks"/></feature>
  <feature id="org.soilbench.lab.sandcone.feature"><category name="earthworks"/></feature>
  <feature id="org.soilbench.lab.specificgravity.feature"><category name="classification"/></feature>
  <feature id="org.soilbench.lab.triaxialcd.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.triaxialcu.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.triaxialuu.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.unconfinedcompression.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.vaneshear.feature"><category name="strength"/></feature>
  <feature id="org.soilbench.lab.watercontent.feature"><category name="classification"/><category name="earthworks"/></feature>
  <feature id="org.soilbench.template.certificate.feature"><category name="reporting"/></feature>
  <feature id="org.soilbench.template.full.feature"><category name="reporting"/></feature>
  <feature id="org.soilbench.template.project.feature"><category name="reporting"/></feature>
  <feature id="org.soilbench.template.worksheet.feature"><category name="reporting"/></feature>
</site>
