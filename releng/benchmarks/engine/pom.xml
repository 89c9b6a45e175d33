<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.proofgraph</groupId>
    <artifactId>benchmarks</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>engine-benchmarks</artifactId>
  <description>JMH is no OSGi bundle, so this is a plain jar, compiled against the product's headless library.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <skipTests>true</skipTests>
    <jmh.version>1.37</jmh.version>
  </properties>

  <dependencies>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version></dependency>
    <dependency><groupId>org.proofgraph</groupId><artifactId>org.proofgraph.model</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.proofgraph</groupId><artifactId>org.proofgraph.rewrite</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.proofgraph</groupId><artifactId>org.proofgraph.logic</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.proofgraph</groupId><artifactId>org.proofgraph.rules</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.proofgraph</groupId><artifactId>org.proofgraph.dsl</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <sourceDirectory>src</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <goals><goal>copy-dependencies</goal></goals>
            <phase>package</phase>
            <configuration>
              <includeArtifactIds>jmh-core,jopt-simple,commons-math3</includeArtifactIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
