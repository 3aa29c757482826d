<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>first-current</artifactId>
  <version>1.0</version>
  <properties>
    <idae.version>1.1.0</idae.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>org.example.FirstCurrent</exec.mainClass>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>api</artifactId>
      <version>${idae.version}</version>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>elliptic-double</artifactId>
      <version>${idae.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.idae</groupId>
      <artifactId>models</artifactId>
      <version>${idae.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <!-- Maven 3.8's own version predates Java 17. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
