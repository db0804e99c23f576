<?xml version="1.0" encoding="UTF-8"?>
<!--
  The example projects stand alone, so their own poms carry no checks. Copied into an example's folder,
  this pom runs the project's formatter check, linter and null checker on it. See .ci/try-release.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.faciloc</groupId>
    <artifactId>faciloc</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>example-checks</artifactId>

  <properties>
    <module.name>org.example</module.name>
    <enforcer.skip>true</enforcer.skip>
    <maven.test.skip>true</maven.test.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>reductions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-commons</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>55.2.0</version>
    </dependency>
  </dependencies>
</project>
