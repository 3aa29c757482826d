<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.idae</groupId>
    <artifactId>idae</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>cli-frontend</artifactId>
  <description>The command line.</description>
  <properties>
    <module.name>org.idae.cli</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>workbench</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>elliptic-double</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>elliptic-mpfr</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>models</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
