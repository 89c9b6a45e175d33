<?xml version="1.0" encoding="UTF-8"?>
<!-- What Tycho's products lack: our launchers, the headless library, and archives that keep file modes. -->
<project name="package">
  <dirname property="here" file="${ant.file.package}"/>
  <property name="extras" location="${build}/extras"/>

  <macrodef name="on-each-platform">
    <attribute name="target"/>
    <sequential>
      <antcall target="@{target}"><param name="place" value="linux/gtk/x86_64"/><param name="title" value="linux-x86_64"/></antcall>
      <antcall target="@{target}"><param name="place" value="win32/win32/x86_64"/><param name="title" value="windows-x86_64"/></antcall>
      <antcall target="@{target}"><param name="place" value="macosx/cocoa/x86_64"/><param name="title" value="macos-x86_64"/></antcall>
      <antcall target="@{target}"><param name="place" value="macosx/cocoa/aarch64"/><param name="title" value="macos-aarch64"/></antcall>
    </sequential>
  </macrodef>

  <target name="complete" depends="library">
    <copy todir="${extras}"><fileset dir="${here}/files"/></copy>
    <fixcrlf file="${extras}/proofgraph.cmd" eol="crlf"/>
    <copy todir="${extras}"><fileset dir="${here}/../.." includes="README.md docs/**"/></copy>
    <unzip src="${extras}/lib/proofgraph.jar" dest="${extras}/lib">
      <patternset includes="org/proofgraph/rules/calculus.portgraph model/portgraph.ecore"/>
      <flattenmapper/>
    </unzip>
    <on-each-platform target="complete-one"/>
  </target>

  <target name="archive">
    <on-each-platform target="archive-one"/>
    <zip destfile="${build}/archives/proofgraph-update-site.zip" basedir="${build}/repository" level="1"/>
  </target>

  <!-- One jar, with no signatures: checking them doubles the time that a command takes to start. -->
  <target name="library">
    <pathconvert property="plugins">
      <first><dirset dir="${build}/products" includes="**/plugins"/></first>
    </pathconvert>
    <fileset id="headless" dir="${plugins}"
        includes="org.proofgraph.* com.google.* jakarta.inject.* io.github.* org.antlr.* org.aopalliance* org.apache.log4j*
            org.eclipse.elk.* org.eclipse.emf.* org.eclipse.lsp4j* org.eclipse.xtend.* org.eclipse.xtext* org.objectweb.asm*
            org.eclipse.equinox.common_* org.sat4j.* picocli*"
        excludes="org.proofgraph.ui_* org.proofgraph.sirius_* org.proofgraph.product_*"/>
    <archives id="contents"><zips><fileset refid="headless"/></zips></archives>
    <!-- EMF looks its messages up in a file of this name, which each of its jars has. -->
    <concat destfile="${build}/merged/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
      <restrict><resources refid="contents"/><name name="plugin.properties"/></restrict>
    </concat>
    <concat destfile="${build}/merged/META-INF/services/org.eclipse.elk.core.data.ILayoutMetaDataProvider" fixlastline="true">
      <restrict><resources refid="contents"/><name name="META-INF/services/*.ILayoutMetaDataProvider" handledirsep="true"/></restrict>
    </concat>
    <zip destfile="${build}/merged.zip" duplicate="preserve" filesonly="true" compress="false">
      <fileset dir="${build}/merged"/>
      <zipgroupfileset refid="headless"/>
    </zip>
    <jar destfile="${extras}/lib/proofgraph.jar" filesonly="true">
      <manifest><attribute name="Main-Class" value="org.proofgraph.cli.Main"/></manifest>
      <zipfileset src="${build}/merged.zip" excludes="META-INF/*.MF META-INF/*.SF META-INF/*.RSA **/module-info.class plugin.xml"/>
    </jar>
  </target>

  <target name="find-one">
    <pathconvert property="home" setonempty="false">
      <dirset dir="${build}/products" includes="*/${place}/**/plugins"/>
      <globmapper from="*plugins" to="*"/>
    </pathconvert>
    <condition property="windows"><contains string="${title}" substring="windows"/></condition>
  </target>

  <target name="complete-one" depends="find-one" if="home">
    <copy todir="${home}"><fileset dir="${extras}"/></copy>
    <chmod file="${home}/proofgraph" perm="755"/>
  </target>

  <target name="archive-one" depends="find-one, zip-one" unless="windows">
    <mkdir dir="${build}/archives"/>
    <tar destfile="${build}/archives/proofgraph-${title}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="proofgraph" includes="proofgraph" filemode="755"/>
      <tarfileset dir="${home}" prefix="proofgraph" excludes="proofgraph proofgraph.cmd p2/**"/>
    </tar>
  </target>

  <target name="zip-one" if="windows">
    <zip destfile="${build}/archives/proofgraph-${title}.zip" level="1">
      <zipfileset dir="${home}" prefix="proofgraph" excludes="proofgraph p2/**"/>
    </zip>
  </target>
</project>
