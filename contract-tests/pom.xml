<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bisup</groupId>
    <artifactId>bisup-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bisup-contract-tests</artifactId>
  <description>Tests that any cell port and switch fabric must pass</description>

  <dependencies>
    <dependency>
      <groupId>org.bisup</groupId>
      <artifactId>bisup-hal</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bisup</groupId>
      <artifactId>bisup-stack</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
