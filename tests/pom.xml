<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.proofgraph</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../releng/parent</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.proofgraph.testing</module>
    <module>org.proofgraph.kernel.tests</module>
    <module>org.proofgraph.rewrite.tests</module>
    <module>org.proofgraph.logic.tests</module>
    <module>org.proofgraph.reduction.tests</module>
    <module>org.proofgraph.dsl.tests</module>
    <module>org.proofgraph.search.tests</module>
    <module>org.proofgraph.diagram.tests</module>
    <module>org.proofgraph.api.tests</module>
    <module>org.proofgraph.cli.tests</module>
    <module>org.proofgraph.lsp.tests</module>
    <module>org.proofgraph.ui.tests</module>
    <module>org.proofgraph.sirius.tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-surefire-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <providerHint>junit4</providerHint>
            <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
            <systemProperties>
              <proofgraph.root>${maven.multiModuleProjectDirectory}</proofgraph.root>
            </systemProperties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>sirius</id>
      <modules>
        <module>org.proofgraph.sirius.ui.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
