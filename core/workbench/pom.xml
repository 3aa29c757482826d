<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.idae</groupId>
    <artifactId>idae</artifactId>
    <version>1.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>workbench</artifactId>
  <description>The analyses that both frontends offer, and their wiring.</description>
  <properties>
    <module.name>org.idae.workbench</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>figures</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>elliptic-double</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>elliptic-mpfr</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>models</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
