<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.scanout</groupId>
    <artifactId>scanout-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sdk-api</artifactId>
  <name>Scanout API</name>
  <description>Builders and encoders for the four chips, the bus, and traces.</description>

  <properties>
    <module.name>dev.scanout.api</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <!-- Only Model.read needs these. -->
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>obj</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>jgltf-model</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>verify</phase>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>javadoc</classifier>
              <classesDirectory>${javadoc.pages}</classesDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Mutation testing of the encoders, which takes too long for CI: see sdk-docs/manual/mutation-testing.md. -->
    <profile>
      <id>mutation</id>
      <properties>
        <mutation.packages>dev.scanout.dreamcast.*,dev.scanout.n3ds.*,dev.scanout.nv1.*,dev.scanout.permedia2.*,dev.scanout.register.*</mutation.packages>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>${mutation.packages}</targetClasses>
              <targetTests>${mutation.packages}</targetTests>
              <excludedTestClasses>*FuzzTest,*QualityTest</excludedTestClasses>
              <mutationThreshold>90</mutationThreshold>
              <timeoutConstant>1000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
              <parseSurefireArgLine>false</parseSurefireArgLine>
              <jvmArgs>
                <arg>-Xmx512m</arg>
                <arg>-XX:+UseSerialGC</arg>
                <arg>-XX:TieredStopAtLevel=1</arg>
                <arg>-Djava.awt.headless=true</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.tries.default=200</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
                <arg>-Djqwik.reporting.onlyfailures=true</arg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
