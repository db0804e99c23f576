<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.faciloc</groupId>
    <artifactId>faciloc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>app-cli</artifactId>
  <description>The faciloc command: readers, writers, the report and the wiring.</description>

  <properties>
    <module.name>org.faciloc.cli</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>reductions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>domain</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-port</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-commons</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-ortools</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>domain</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
