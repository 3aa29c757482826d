<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.idae</groupId>
    <artifactId>idae</artifactId>
    <version>1.1.0</version>
  </parent>
  <artifactId>elliptic-double</artifactId>
  <description>Elliptic functions in IEEE double precision.</description>
  <properties>
    <module.name>org.idae.doubles</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>api</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
