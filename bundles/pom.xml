<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.proofgraph</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/parent</relativePath>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.proofgraph.model</module>
    <module>org.proofgraph.rewrite</module>
    <module>org.proofgraph.logic</module>
    <module>org.proofgraph.rules</module>
    <module>org.proofgraph.dsl</module>
    <module>org.proofgraph.diagram</module>
    <module>org.proofgraph.export</module>
    <module>org.proofgraph.cli</module>
    <module>org.proofgraph.ui</module>
    <module>org.proofgraph.product</module>
  </modules>

  <profiles>
    <profile>
      <id>spotbugs</id>
      <activation><file><exists>src</exists></file></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.spotbugs</groupId>
            <artifactId>spotbugs-maven-plugin</artifactId>
            <version>4.9.8.1</version>
            <configuration>
              <excludeFilterFile>${releng}/spotbugs-exclude.xml</excludeFilterFile>
              <jvmArgs>-XX:TieredStopAtLevel=1</jvmArgs>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
