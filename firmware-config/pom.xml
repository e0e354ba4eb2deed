<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bisup</groupId>
    <artifactId>bisup-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bisup-firmware-config</artifactId>
  <description>The configuration format and its checks</description>

  <dependencies>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}/../examples</directory>
        <targetPath>org/bisup/config/examples</targetPath>
        <includes>
          <include>*/*.toml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
