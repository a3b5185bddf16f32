<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scarp</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.scarp.sdk</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <dependencies>
          <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.3.100</version></dependency>
        </dependencies>
        <executions>
          <execution>
            <id>api-documents</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="api" location="../org.scarp.api/src"/>
                <property name="sdk" location="${project.build.outputDirectory}/sdk"/>
                <mkdir dir="${sdk}"/>
                <zip destfile="${sdk}/org.scarp.api-sources.jar" basedir="${api}"/>
                <javadoc sourcepath="${api}" packagenames="org.scarp.api.*" destdir="${sdk}/javadoc" windowtitle="Scarp API"
                    classpathref="maven.plugin.classpath" encoding="UTF-8" docencoding="UTF-8" failonerror="true">
                  <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
                  <tag name="noimplement" description="Only the platform implements this."/>
                </javadoc>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
