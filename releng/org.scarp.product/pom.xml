<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scarp</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.scarp.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>scarp</id>
              <rootFolder>scarp</rootFolder>
              <rootFolders><macosx>Scarp.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
        <executions>
          <execution>
            <id>products</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>distribution</id>
      <build>
        <plugins>
          <plugin>
            <!-- Without Eclipse's native launcher, Tycho leaves out what makes Scarp.app an application. -->
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>macos-bundle</id>
                <phase>pre-integration-test</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <property name="contents" location="target/products/scarp/macosx/cocoa/aarch64/Scarp.app/Contents"/>
                    <copy file="macos/Info.plist" todir="${contents}" overwrite="true">
                      <filterset><filter token="version" value="${unqualifiedVersion}"/></filterset>
                    </copy>
                    <copy file="macos/Scarp.icns" todir="${contents}/Resources"/>
                    <copy file="macos/scarp" todir="${contents}/MacOS"/>
                    <chmod file="${contents}/MacOS/scarp" perm="755"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-p2-director-plugin</artifactId>
            <version>${tycho.version}</version>
            <configuration>
              <products combine.children="append">
                <product>
                  <id>scarp-headless</id>
                  <rootFolder>scarp</rootFolder>
                  <attachId>headless</attachId>
                </product>
              </products>
            </configuration>
            <executions>
              <execution>
                <id>archives</id>
                <phase>integration-test</phase>
                <goals><goal>archive-products</goal></goals>
                <configuration><storeCreationTime>false</storeCreationTime></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
