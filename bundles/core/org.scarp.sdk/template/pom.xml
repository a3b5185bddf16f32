<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example.sample</groupId>
  <artifactId>com.example.sample</artifactId>
  <!-- Users see the Bundle-Version of src/main/resources/META-INF/MANIFEST.MF. -->
  <version>1.0.0</version>

  <properties>
    <!-- The script that runs the test kit. On another machine, give it with -Dscarp=PATH. -->
    <scarp>@scarp@</scarp>
    <scarp.sdk>${project.basedir}/sdk</scarp.sdk>
    <skipTests>false</skipTests>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scarp</groupId>
      <artifactId>org.scarp.api</artifactId>
      <version>0.1.0</version>
      <scope>system</scope>
      <systemPath>${scarp.sdk}/org.scarp.api.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>src/main/java</directory><includes><include>**/*.properties</include></includes></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.1</version>
        <configuration>
          <archive><manifestFile>src/main/resources/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <executions>
          <execution>
            <id>test-kit</id>
            <phase>verify</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <executable>${scarp}</executable>
              <arguments>
                <argument>test</argument>
                <argument>target/${project.build.finalName}.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
