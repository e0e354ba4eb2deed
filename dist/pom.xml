<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bisup</groupId>
    <artifactId>bisup-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bisup-dist</artifactId>
  <packaging>pom</packaging>
  <description>The archive that operators install</description>

  <dependencies>
    <dependency>
      <groupId>org.bisup</groupId>
      <artifactId>bisup-cli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>bisup-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>completion</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java classname="picocli.AutoComplete" classpath="../cli/target/bisup.jar" fork="true" failonerror="true">
                  <arg line="--force --completionScript target/bisup.bash org.bisup.cli.internal.Main"/>
                </java>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>unpack-and-run-the-demo</id>
            <phase>integration-test</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <target>
                <exec executable="sh" failonerror="true">
                  <arg file="src/test/archive.sh"/>
                  <arg file="target/${project.build.finalName}.tar.gz"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <descriptors><descriptor>src/assembly.xml</descriptor></descriptors>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <tarLongFileMode>posix</tarLongFileMode>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
