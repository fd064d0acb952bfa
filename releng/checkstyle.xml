<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength"><property name="max" value="400"/></module>

  <!-- Every package in a src folder has a package-info.java, marked @NullMarked. -->
  <module name="JavadocPackage"/>
  <module name="SuppressionSingleFilter">
    <property name="checks" value="JavadocPackage"/>
    <property name="files" value="[\\/](test[\\/](org|com)|releng[\\/](?!.*[\\/]src[\\/])[^\\/]+)[\\/]"/>
  </module>
  <module name="RegexpSingleline">
    <property name="id" value="NullMarked"/>
    <property name="format" value="^@(org\.jspecify\.annotations\.)?NullMarked"/>
    <property name="minimum" value="1"/>
    <property name="maximum" value="1"/>
    <property name="message" value="The package must be @NullMarked."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="NullMarked"/>
    <property name="files" value="(?&lt;!package-info)\.java$"/>
  </module>

  <!-- The plugin API has Javadoc. -->
  <module name="SuppressionSingleFilter">
    <property name="checks" value="MissingJavadoc"/>
    <property name="files" value="^(?!.*[\\/]src[\\/]org[\\/]soilbench[\\/](api|mechanics[\\/](calibration|input|numerics|specimen|uncertainty|water)|report[\\/](feed|part))[\\/])"/>
  </module>

  <module name="TreeWalker">
    <module name="MissingJavadocType"/>
    <module name="MissingJavadocMethod"/>
    <module name="AvoidStarImport"/>
    <module name="CyclomaticComplexity">
      <property name="max" value="12"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="MethodLength"><property name="max" value="50"/></module>
    <module name="NeedBraces"/>
  </module>
</module>
