<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.idae</groupId>
    <artifactId>idae</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>gui-frontend</artifactId>
  <description>The desktop program.</description>
  <properties>
    <module.name>org.idae.gui</module.name>
    <!-- AssertJ Swing reads the state of its own timer tasks. Guice is set as the launcher sets it. -->
    <argLine>--add-opens java.base/java.util=ALL-UNNAMED -Dguice_bytecode_gen_option=DISABLED</argLine>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>workbench</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
    </dependency>
    <dependency>
      <groupId>com.miglayout</groupId>
      <artifactId>miglayout-swing</artifactId>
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
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-swing</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
