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

  <artifactId>reductions</artifactId>
  <name>Faciloc planner and reductions</name>
  <description>The paper's reductions and the planner, the entry point for embedding.</description>

  <properties>
    <module.name>org.faciloc.planner</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>domain</artifactId>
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
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-commons</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.faciloc</groupId>
      <artifactId>lp-adapter-ortools</artifactId>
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
                <include>org.faciloc:domain</include>
                <include>org.apache.commons:commons-math3</include>
              </includes>
            </bannedDependencies>
          </rules>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
