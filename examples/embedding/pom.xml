<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>faciloc-embedding</artifactId>
  <version>1.0</version>
  <name>Faciloc embedding example</name>
  <description>Programs that use Faciloc as a library.</description>

  <properties>
    <faciloc.version>0.2.0</faciloc.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>org.example.depots.WithConstructors</exec.mainClass>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>reductions</artifactId>
      <version>${faciloc.version}</version>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-commons</artifactId>
      <version>${faciloc.version}</version>
    </dependency>
    <!-- Only WithGuice needs this. -->
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
      </plugin>
    </plugins>
  </build>
</project>
