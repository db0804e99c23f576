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

  <artifactId>lp-port</artifactId>
  <name>Faciloc LP port</name>
  <description>The interface to linear-programming back ends, and its contract suite.</description>

  <properties>
    <module.name>org.faciloc.lp</module.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>test-jar</id>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Other modules resolve this jar even when tests are skipped. -->
              <skip>false</skip>
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>${module.name}.contract</Automatic-Module-Name>
                </manifestEntries>
              </archive>
              <includes>
                <include>org/faciloc/lp/contract/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
