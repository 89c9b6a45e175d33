<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.proofgraph</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.proofgraph.model</artifactId>
  <packaging>eclipse-plugin</packaging>

  <!-- Only orders the reactor: the generator writes src-gen. -->
  <dependencies>
    <dependency>
      <groupId>org.proofgraph</groupId>
      <artifactId>generator</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
