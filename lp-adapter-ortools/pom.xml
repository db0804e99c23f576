<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.faciloc</groupId>
    <artifactId>faciloc</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lp-adapter-ortools</artifactId>
  <name>Faciloc OR-Tools back end</name>
  <description>The native back end, on OR-Tools.</description>

  <properties>
    <module.name>org.faciloc.lp.ortools</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-port</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-port</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <configuration>
          <rules>
            <bannedDependencies>
              <includes combine.children="append">
                <include>org.faciloc:lp-port</include>
                <include>com.google.ortools</include>
                <include>com.google.inject:guice</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
