<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.proofgraph</groupId>
  <artifactId>proofgraph</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Proofgraph</name>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <modules>
    <module>releng/generator</module>
    <module>releng/parent</module>
    <module>bundles</module>
    <module>features</module>
    <module>releng/product</module>
    <module>releng/benchmarks</module>
    <module>tests</module>
  </modules>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <!--
        Tycho cannot even be loaded by a Maven older than 3.9, so it is declared in releng/parent and not here.
        Such a Maven splits the line in .mvn/maven.config at its space, reads the second half as an option,
        builds this project alone, and so gets as far as this message.
      -->
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <version>3.6.2</version>
        <inherited>false</inherited>
        <executions>
          <execution>
            <id>require-tools</id>
            <goals><goal>enforce</goal></goals>
            <configuration>
              <rules>
                <requireMavenVersion>
                  <version>[3.9,)</version>
                  <message>Proofgraph needs Maven 3.9 or later. Run releng/test, which fetches one.</message>
                </requireMavenVersion>
                <requireJavaVersion><version>[17,)</version></requireJavaVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sirius</id>
      <modules>
        <module>releng/product-sirius</module>
      </modules>
    </profile>
  </profiles>
</project>
