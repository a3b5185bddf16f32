<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scarp</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>core</module>
    <module>methods</module>
    <module>ui</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <!-- The type check: every warning fails the build, except in generated code. -->
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failOnWarning>true</failOnWarning>
          <showWarnings>true</showWarnings>
          <useProjectSettings>false</useProjectSettings>
          <compilerArgs>
            <arg>-properties</arg>
            <arg>${maven.multiModuleProjectDirectory}/releng/compiler.prefs</arg>
            <arg>-nowarn:[${project.basedir}/emf-gen/src]</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
