<?xml version="1.0" encoding="UTF-8"?>
<!-- Fills the git-ignored fonts/ folder: DejaVu from a jar of Maven Central, and Noto Sans TC with npm where there is one. -->
<project name="fonts" default="fonts">
  <property name="noto.version" value="0.4.3"/>
  <property name="noto.sha256" value="e7532a3a43a6c660ee0351a167b99fe0da52f20b4940fb3fc067ed7c5bd594bf"/>
  <property name="noto.archive" location="target/expo-google-fonts-noto-sans-tc-${noto.version}.tgz"/>
  <available property="noto.present" file="fonts/LICENSE-Noto.txt"/>
  <available property="dejavu.present" file="fonts/LICENSE-DejaVu.txt"/>

  <target name="fonts" depends="dejavu,pack-noto,unpack-noto">
    <available property="noto.fetched" file="fonts/LICENSE-Noto.txt"/>
    <fail message="Noto Sans TC could not be fetched with npm, and a release must hold it.">
      <condition><and><isset property="fonts.required"/><not><isset property="noto.fetched"/></not></and></condition>
    </fail>
  </target>

  <target name="dejavu" unless="dejavu.present">
    <property name="dejavu" value="net/sf/jasperreports/fonts/dejavu"/>
    <copy todir="fonts" flatten="true">
      <javaresource name="${dejavu}/DejaVuSansCondensed.ttf" classpathref="maven.plugin.classpath"/>
      <javaresource name="${dejavu}/DejaVuSansCondensed-Bold.ttf" classpathref="maven.plugin.classpath"/>
    </copy>
    <copy tofile="fonts/LICENSE-DejaVu.txt">
      <javaresource name="${dejavu}/LICENSE" classpathref="maven.plugin.classpath"/>
    </copy>
  </target>

  <target name="pack-noto" unless="noto.present">
    <condition property="npm" value="npm.cmd" else="npm"><os family="windows"/></condition>
    <mkdir dir="target"/>
    <exec executable="${npm}" dir="target" failifexecutionfails="false" timeout="300000" outputproperty="npm.output">
      <arg line="pack --silent --ignore-scripts @expo-google-fonts/noto-sans-tc@${noto.version}"/>
    </exec>
    <available property="noto.packed" file="${noto.archive}"/>
  </target>

  <target name="unpack-noto" if="noto.packed">
    <checksum file="${noto.archive}" algorithm="SHA-256" property="noto.actual"/>
    <fail message="${noto.archive} is not the pinned archive.">
      <condition><not><equals arg1="${noto.actual}" arg2="${noto.sha256}"/></not></condition>
    </fail>
    <untar src="${noto.archive}" dest="fonts" compression="gzip">
      <patternset includes="package/400Regular/*.ttf,package/700Bold/*.ttf,package/LICENSE_FONT"/>
      <flattenmapper/>
    </untar>
    <!-- Last, since it marks the fonts as complete. -->
    <move file="fonts/LICENSE_FONT" tofile="fonts/LICENSE-Noto.txt"/>
  </target>
</project>
