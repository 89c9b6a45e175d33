<?xml version="1.0" encoding="UTF-8"?>
<!-- The product's own reader compiles the calculus, so as much of the product as that needs is compiled here first. -->
<project name="calculus" default="compile">
  <target name="compile">
    <delete dir="target/classes"/>
    <delete dir="${bundle}.rules/src-gen"/>
    <mkdir dir="target/classes"/>
    <mkdir dir="${bundle}.rules/src-gen"/>
    <path id="sources">
      <dirset dir="${bundle}.model/.." includes="*/src */src-gen"/>
    </path>
    <javac srcdir="src" destdir="target/classes" sourcepathref="sources" classpathref="maven.compile.classpath"
        encoding="UTF-8" nowarn="true" debug="true" includeantruntime="false">
      <compilerarg value="-proc:none"/>
    </javac>
    <java classname="org.proofgraph.generator.CalculusCompiler" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <classpath>
        <pathelement location="target/classes"/>
        <path refid="sources"/>
        <path refid="maven.compile.classpath"/>
      </classpath>
      <arg value="${bundle}.rules"/>
    </java>
  </target>
</project>
