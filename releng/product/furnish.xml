<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds to each materialised product what p2 does not install: its launcher, its repository and the plugin kit. -->
<project name="furnish" default="all">
  <property name="root" location="../.."/>
  <property name="products" location="target/products/soilbench"/>

  <target name="all">
    <one folder="linux/gtk/x86_64" launcher="soilbench"/>
    <one folder="linux/gtk/aarch64" launcher="soilbench"/>
    <one folder="win32/win32/x86_64" launcher="soilbench.cmd"/>
    <one folder="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse" launcher="soilbench"/>
    <one folder="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse" launcher="soilbench"/>
  </target>

  <macrodef name="one">
    <attribute name="folder"/>
    <attribute name="launcher"/>
    <sequential>
      <local name="built"/>
      <available property="built" file="${products}/@{folder}/plugins"/>
      <antcall target="furnish">
        <param name="home" value="${products}/@{folder}"/>
        <param name="launcher" value="@{launcher}"/>
        <param name="exists" value="${built}"/>
      </antcall>
    </sequential>
  </macrodef>

  <!-- Java checks the signature of a jar on its class path at every start, and leaves its classes out of the class cache. -->
  <macrodef name="unsign">
    <attribute name="bundle"/>
    <sequential>
      <local name="jar"/>
      <pathconvert property="jar"><fileset dir="${home}/plugins" includes="@{bundle}_*.jar"/></pathconvert>
      <zip destfile="${jar}.unsigned"><zipfileset src="${jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/></zip>
      <move file="${jar}.unsigned" tofile="${jar}"/>
    </sequential>
  </macrodef>

  <target name="furnish" if="${exists}">
    <copy todir="${home}" file="${root}/releng/launchers/${launcher}"/>
    <chmod file="${home}/${launcher}" perm="755"/>
    <unsign bundle="org.eclipse.equinox.launcher"/>
    <unsign bundle="org.eclipse.osgi"/>
    <unsign bundle="org.eclipse.osgi.compatibility.state"/>
    <copy todir="${home}/repository"><fileset dir="target/shipped"/></copy>

    <!-- The generator finds itself, and the models that a plugin may import, as it does in a checkout. -->
    <copy todir="${home}/kit">
      <fileset dir="${root}" includes="releng/codegen/*.java,bundles/platform/*/model/*.xcore,bundles/mechanics/*/model/*.xcore"/>
    </copy>
    <copy todir="${home}/kit/starter"><fileset dir="${root}/releng/starter" defaultexcludes="false"/></copy>
    <copy todir="${home}/kit/starter/common"><fileset dir="${root}" includes="mvnw,releng/find-jdk"/></copy>

    <!-- These list the build's own repositories. -->
    <delete dir="${home}/p2/org.eclipse.equinox.p2.engine/.settings"/>
  </target>
</project>
